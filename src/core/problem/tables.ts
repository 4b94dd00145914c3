// These tables hold real values for named liquids and pipes. A row's numbers decide students' papers, so add rows but
// never alter one.

export interface Table {
  readonly units: Readonly<Record<string, string>>;
  readonly rows: ReadonlyMap<string, Readonly<Record<string, number | string>>>;
}

/**
 * The values are for about 20 °C, rounded as handbooks give them, and oils are typical of their grade. Vapour pressure
 * is absolute.
 */
const LIQUIDS: readonly [id: string, name: string, rho: number, mu: number, p_v: number][] = [
  ['water', 'water', 1000, 0.001, 2340],
  ['sea-water', 'sea water', 1025, 0.00108, 2300],
  ['brine', 'brine', 1150, 0.0016, 1950],
  ['petrol', 'petrol', 730, 0.0005, 55000],
  ['ethanol', 'ethanol', 789, 0.0012, 5900],
  ['kerosene', 'kerosene', 810, 0.0019, 300],
  ['diesel', 'diesel fuel', 840, 0.0035, 100],
  ['light-oil', 'light oil', 860, 0.02, 10],
  ['hydraulic-oil', 'hydraulic oil', 870, 0.075, 1],
  ['crude-oil', 'crude oil', 880, 0.012, 30000],
  ['engine-oil', 'engine oil', 890, 0.29, 1],
  ['olive-oil', 'olive oil', 915, 0.084, 1],
  ['fuel-oil', 'fuel oil', 940, 0.45, 10],
  ['castor-oil', 'castor oil', 960, 0.99, 1],
  ['glycol', 'ethylene glycol', 1113, 0.021, 8],
  ['glycerin', 'glycerin', 1260, 1.41, 0.01],
  ['carbon-tetrachloride', 'carbon tetrachloride', 1590, 0.00097, 12000],
  ['bromoform', 'bromoform', 2890, 0.002, 670],
  ['mercury', 'mercury', 13600, 0.00155, 0.17],
];

/** The equivalent sand roughness of new pipe, in mm. */
const PIPES: readonly [id: string, name: string, epsilon: number][] = [
  ['drawn-copper', 'drawn copper', 0.0015],
  ['pvc', 'PVC', 0.0015],
  ['commercial-steel', 'commercial steel', 0.046],
  ['asphalted-iron', 'asphalted cast iron', 0.12],
  ['galvanised-iron', 'galvanised iron', 0.15],
  ['cast-iron', 'cast iron', 0.26],
  ['smooth-concrete', 'smooth concrete', 0.3],
  ['rough-concrete', 'rough concrete', 1],
];

export const TABLES: ReadonlyMap<string, Table> = new Map<string, Table>([
  [
    'liquids',
    {
      units: { rho: 'kg/m^3', mu: 'Pa s', nu: 'm^2/s', p_v: 'Pa' },
      rows: new Map(
        LIQUIDS.map(([id, name, rho, mu, p_v]) => [id, { name, rho, sg: rho / 1000, mu, nu: mu / rho, p_v }]),
      ),
    },
  ],
  ['pipes', { units: { epsilon: 'mm' }, rows: new Map(PIPES.map(([id, name, epsilon]) => [id, { name, epsilon }])) }],
]);
