import { expect, test } from 'vitest';
import { serve } from './serve.js';

const JET = `title: Jet
statement: Water stands {{H}} above a hole.
given:
  H: 2.45 m
steps:
  V: { why: Use Torricelli's theorem., is: sqrt(2 * g * H), unit: m/s }
ask:
  - { for: V, marks: 2, text: Find the speed. }
`;

test('both previews of a problem take the exam’s g and its decimal comma', async () => {
  const { send } = await serve({ 'jet.yaml': JET });
  const conventions = 'g=10&decimal=comma';
  const listed = await send(`/api/problem?id=jet.yaml&${conventions}`);
  const typed = await send(`/api/own/preview?${conventions}`, { text: JET });
  // The speed is √(2 × 10 × 2.45) = 7 m/s.
  for (const { text } of [listed, typed]) expect(text).toMatch(/2,45.*7,00/s);
});
