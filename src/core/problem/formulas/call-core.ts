// Matches a call's arguments to what a function of the reference core takes.
import { InputError } from '../../common/errors.js';
import { formatList } from '../../common/words.js';
import { circle, type Section } from '../../physics/sections.js';
import { parseUnit } from '../../quantities/units.js';
import { type Compiled, describeKind, evaluateOrNaN, type Scope, suitsKind } from './compiled.js';
import { type CoreFunction, THINGS } from './core.js';

interface CompiledArgument {
  readonly name?: string;
  readonly value: Compiled<unknown>;
}

export function callCore(name: string, core: CoreFunction, args: readonly CompiledArgument[]): Compiled<unknown> {
  const slots = Object.entries(core.takes).map(([key, unit]) => ({
    name: key.replace('?', ''),
    needed: !key.endsWith('?'),
    unit,
  }));
  const parameters = [...Object.keys(core.takes), ...(core.of ? [`${core.of}, ...`] : [])];
  const optionalNote = slots.some(({ needed }) => !needed) ? ', where ? marks what may be left out' : '';
  const usage = `Write ${name}(${parameters.join(', ')})${optionalNote}.`;
  const named = new Map<string, Compiled<number | Section>>();
  const things: Compiled<unknown>[] = [];
  for (const arg of args) {
    const { value } = arg;
    if (value.kind === core.of) {
      things.push(value);
      continue;
    }
    const slot = slots.find((candidate) => !named.has(candidate.name) && (!arg.name || arg.name === candidate.name));
    if (!slot)
      throw new InputError(
        `"${name}" has no place for ${arg.name ? `"${arg.name}"` : describeKind(value.kind)}.`,
        usage,
      );
    const wantsShape = slot.unit === 'shape';
    const wanted = parseUnit(wantsShape ? 'm' : slot.unit).dimension;
    if (!suitsKind(value.kind, wanted) && !(wantsShape && value.kind === 'shape')) {
      throw new InputError(
        `The dimensions do not agree: found ${describeKind(value.kind)} as the ${slot.name} of ${name}, expected ${describeKind(wanted)}.`,
        usage,
      );
    }
    named.set(slot.name, wantsShape ? toShape(value) : (value as Compiled));
  }
  const missing =
    slots.find((slot) => slot.needed && !named.has(slot.name))?.name ?? (core.of && things.length === 0 && core.of);
  if (missing) throw new InputError(`"${name}" has not been given its ${missing}.`, usage);
  if (core.oneOf && core.oneOf.filter((key) => named.has(key)).length !== 1) {
    throw new InputError(`"${name}" needs exactly one of ${formatList(core.oneOf, 'or')}.`, usage);
  }
  const run = (scope: Scope): unknown => {
    const given: Record<string, number | Section> = {};
    for (const [key, value] of named) given[key] = value.run(scope);
    const g = scope.get('g') as number;
    const waterDensity = scope.get('rho_w') as number;
    return evaluateOrNaN(() => core.run({ given, things: things.map((thing) => thing.run(scope)), g, waterDensity }));
  };
  return { kind: THINGS.find((thing) => thing === core.gives) ?? parseUnit(core.gives).dimension, run };
}

/** Converts a value to a shape. A length is taken as the bore of a round pipe. */
function toShape(value: Compiled<unknown>): Compiled<Section> {
  if (value.kind === 'shape') return value as Compiled<Section>;
  return { kind: 'shape', run: (scope) => circle(value.run(scope) as number) };
}
