// The index of the reference core as a problem file sees it. Each topic is one file in core/, and one line here.
import { BOUNDARY_LAYERS } from './core/boundary-layers.js';
import { CHANNELS } from './core/channels.js';
import { COLUMNS } from './core/columns.js';
import type { CoreForm, CoreFunction, Topic } from './core/define.js';
import { DUCTS } from './core/ducts.js';
import { FLOATING } from './core/floating.js';
import { GASES } from './core/gases.js';
import { KINEMATICS } from './core/kinematics.js';
import { LINES } from './core/lines.js';
import { LOADS } from './core/loads.js';
import { MOMENTUM } from './core/momentum.js';
import { NETWORKS } from './core/networks.js';
import { OPERATORS } from './core/operators.js';
import { OUTLINES } from './core/outlines.js';
import { PLANE_FLOWS } from './core/plane-flows.js';
import { RIGID_MOTION } from './core/rigid-motion.js';
import { ROTORS } from './core/rotors.js';
import { SIMILARITY } from './core/similarity.js';
import { SURFACES } from './core/surfaces.js';

export type { Thing } from './core/define.js';

export const TOPICS: readonly Topic[] = [
  OPERATORS,
  COLUMNS,
  LINES,
  DUCTS,
  OUTLINES,
  LOADS,
  SURFACES,
  FLOATING,
  RIGID_MOTION,
  KINEMATICS,
  MOMENTUM,
  NETWORKS,
  PLANE_FLOWS,
  SIMILARITY,
  BOUNDARY_LAYERS,
  CHANNELS,
  ROTORS,
  GASES,
];

/** The kinds of value, other than quantities, that a core function may take or give. */
export const THINGS: ReadonlySet<string> = new Set(TOPICS.flatMap(({ kinds = {} }) => Object.keys(kinds)));

export const CORE: ReadonlyMap<string, CoreFunction> = new Map(
  TOPICS.flatMap(({ functions = {} }) => Object.entries(functions)),
);

export const FORMS: ReadonlyMap<string, CoreForm> = new Map(TOPICS.flatMap(({ forms = {} }) => Object.entries(forms)));
