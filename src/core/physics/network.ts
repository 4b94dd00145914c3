// Steady flow in a network of pipes. Along each link the fall in total head equals the loss of its line, and at each
// junction the flows balance. Newton's method finds all the heads and flows together, so no direction is assumed.
import { type Element, headLoss, type Line } from './line.js';
import { reduceRows } from './numerics/elimination.js';

export interface Link {
  readonly kind: 'link';
  readonly first: number;
  readonly second: number;
  readonly elements: readonly Element[];
}

/** Nodes are known by their numbers. A node that is not a reservoir is a junction. */
export type NetworkPart =
  | Link
  | { readonly kind: 'reservoir'; readonly node: number; readonly head: number }
  | { readonly kind: 'demand'; readonly node: number; readonly Q: number };

export interface Network {
  readonly heads: ReadonlyMap<number, number>;
  /** Each flow runs from its link's first node to its second. */
  readonly flows: readonly { readonly link: Link; readonly Q: number }[];
}

type Liquid = Pick<Line, 'g' | 'rho' | 'nu'>;

const FIRST_FLOW = 0.05;
const MOST_PASSES = 100;

/** Returns the heads and flows, or undefined if they are not fixed, as when no reservoir sets the heads. */
export function solveNetwork(parts: readonly NetworkPart[], liquid: Liquid): Network | undefined {
  const links = parts.filter((part) => part.kind === 'link');
  const levels = new Map(parts.flatMap((part) => (part.kind === 'reservoir' ? [[part.node, part.head] as const] : [])));
  const nodes = parts.flatMap((part) => (part.kind === 'link' ? [part.first, part.second] : [part.node]));
  const junctions = [...new Set(nodes)].filter((node) => !levels.has(node));
  // The unknowns are the links' flows and then the junctions' heads. A row ends with its right-hand side.
  const unknowns = links.length + junctions.length;
  const balances = junctions.map((node) => [
    ...links.map((link) => findIncidence(link, node)),
    ...junctions.map(() => 0),
    parts.reduce((sum, part) => sum + (part.kind === 'demand' && part.node === node ? part.Q : 0), 0),
  ]);
  let flows = links.map(() => FIRST_FLOW);
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const rows = links.map((link, index) => {
      const Q = flows[index] as number;
      const loss = findSignedLoss(link, Q, liquid);
      const nudge = 1e-6 * Q || 1e-12;
      const slope = (findSignedLoss(link, Q + nudge, liquid) - loss) / nudge;
      const row = links.map((_, column) => (column === index ? slope : 0));
      for (const node of junctions) row.push(findIncidence(link, node));
      row.push(slope * Q - loss + (levels.get(link.first) ?? 0) - (levels.get(link.second) ?? 0));
      return row;
    });
    for (const balance of balances) rows.push([...balance]);
    if (reduceRows(rows, unknowns) < unknowns) return undefined;
    const solution = rows.map((row) => row[unknowns] as number);
    const change = Math.max(...flows.map((Q, index) => Math.abs(Q - (solution[index] as number))));
    flows = solution.slice(0, links.length);
    if (change <= 1e-10 * Math.max(...flows.map(Math.abs)) + 1e-15) {
      const heads = junctions.map((node, index) => [node, solution[links.length + index] as number] as const);
      return {
        heads: new Map([...levels, ...heads]),
        flows: links.map((link, index) => ({ link, Q: flows[index] as number })),
      };
    }
  }
  return undefined;
}

/** Returns the flow from one node to another through all the links that join them, or NaN if none does. */
export function findFlowBetween({ flows }: Network, first: number, second: number): number {
  const joining = flows.filter(({ link }) => findIncidence(link, first) * findIncidence(link, second) < 0);
  return joining.length === 0
    ? Number.NaN
    : joining.reduce((sum, { link, Q }) => sum + Q * findIncidence(link, second), 0);
}

/** Returns 1 if the link leads into the node, −1 if it leads out of it, and otherwise 0. */
function findIncidence({ first, second }: Link, node: number): number {
  return Number(second === node) - Number(first === node);
}

/** A flow that runs backwards meets the same losses in the other sense, but a pump still pushes the same way. */
function findSignedLoss({ elements }: Link, Q: number, { g, rho, nu }: Liquid): number {
  const findLoss = (flow: number): number => headLoss({ Q: flow, g, rho, nu, elements });
  return Q >= 0 ? findLoss(Q) : 2 * findLoss(0) - findLoss(-Q);
}
