import { findFlowBetween, type Network, type NetworkPart, solveNetwork } from '../../../physics/network.js';
import { defineFunction, defineKind, type Topic } from './define.js';
import { ELEMENT } from './lines.js';

const PART = defineKind<NetworkPart>('network part');
const NETWORK = defineKind<Network>('network');

/** In this section the velocity has the value of the flow, so a fitting of K = 2gr loses r Q². */
const UNIT_SECTION = { area: 1, perimeter: 4 };

export const NETWORKS: Topic = {
  title: 'Networks',
  kinds: {
    [NETWORK]: 'a set of pipes between numbered nodes, with its heads and flows found',
    [PART]: 'a link, a reservoir or a demand',
  },
  functions: {
    network: defineFunction(
      'Finds the heads and flows that balance every junction, for water unless `rho` is given.',
      { takes: { 'rho?': 'kg/m^3', 'nu?': 'm^2/s' }, of: PART, gives: NETWORK, passes: 30 },
      ({ rho, nu }, { things, g, waterDensity }) => solveNetwork(things, { g, rho: rho ?? waterDensity, nu }),
    ),
    link: defineFunction(
      'Joins two nodes by the elements of a line, through which the flow may run either way.',
      { takes: { first: '', second: '' }, of: ELEMENT, gives: PART },
      ({ first, second }, { things }): NetworkPart => ({ kind: 'link', first, second, elements: things }),
    ),
    reservoir: defineFunction(
      'Fixes the total head at a node.',
      { takes: { node: '', head: 'm' }, gives: PART },
      ({ node, head }): NetworkPart => ({ kind: 'reservoir', node, head }),
    ),
    demand: defineFunction(
      'Draws `Q` off at a node, or feeds it in if it is negative.',
      { takes: { node: '', Q: 'm^3/s' }, gives: PART },
      ({ node, Q }): NetworkPart => ({ kind: 'demand', node, Q }),
    ),
    resistance: defineFunction('Loses the head r Q².', { takes: { r: 's^2/m^5' }, gives: ELEMENT }, ({ r }, { g }) => ({
      kind: 'fitting' as const,
      K: 2 * g * r,
      section: UNIT_SECTION,
    })),
    headAt: defineFunction(
      'Gives the total head at a node.',
      { takes: { node: '', network: NETWORK }, gives: 'm' },
      ({ node, network }) => network.heads.get(node),
    ),
    flowBetween: defineFunction(
      'Gives the flow from the first node to the second, in the links that join them.',
      { takes: { first: '', second: '', network: NETWORK }, gives: 'm^3/s' },
      ({ first, second, network }) => findFlowBetween(network, first, second),
    ),
  },
};
