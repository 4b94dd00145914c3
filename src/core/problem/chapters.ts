/** The chapters of the newest edition in teaching order: folder name and title. */
export const CHAPTERS: ReadonlyMap<string, string> = new Map([
  ['fluid-properties', 'Fluid properties'],
  ['pressure', 'Pressure'],
  ['statics', 'Statics: jacks and manometers'],
  ['forces-on-surfaces', 'Forces on submerged surfaces'],
  ['buoyancy', 'Buoyancy and stability'],
  ['bernoulli-and-meters', 'Continuity, Bernoulli and flow meters'],
  ['laminar-flow', 'Laminar flow'],
  ['turbulent-friction', 'Turbulent friction'],
  ['pipe-systems', 'Pipe systems'],
]);
