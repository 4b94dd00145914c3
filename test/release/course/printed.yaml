title: Printed in full
seed: printed
questions:
  - own/plate.yaml
  - manometer-simple
