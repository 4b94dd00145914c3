// Matches a call's arguments to what a function of the reference core takes.
import { InputError } from '../../common/errors.js';
import { formatList } from '../../common/words.js';
import { circle } from '../../physics/sections.js';
import { parseUnit } from '../../quantities/units.js';
import { type Compiled, describeKind, evaluateOrNaN, type Kind, type Scope, suitsKind } from './compiled.js';
import type { CoreFunction } from './core/define.js';
import { SHAPE } from './core/ducts.js';
import { THINGS } from './core.js';

interface CompiledArgument {
  readonly name?: string;
  readonly value: Compiled<unknown>;
}

interface Slot {
  readonly name: string;
  readonly needed: boolean;
  readonly kind: Kind;
}

export function callCore(name: string, core: CoreFunction, args: readonly CompiledArgument[]): Compiled<unknown> {
  const slots = Object.entries(core.takes).map(
    ([key, unit]): Slot => ({ name: key.replace('?', ''), needed: !key.endsWith('?'), kind: readKind(unit) }),
  );
  const parameters = [...Object.keys(core.takes), ...(core.of ? [`${core.of}, ...`] : [])];
  const optionalNote = slots.some(({ needed }) => !needed) ? ', where ? marks what may be left out' : '';
  const usage = `Write ${name}(${parameters.join(', ')})${optionalNote}.`;
  const named = new Map<string, Compiled<unknown>>();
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
    const isBore = slot.kind === SHAPE && value.kind !== SHAPE;
    const wanted = isBore ? readKind('m') : slot.kind;
    if (!suitsKind(value.kind, wanted)) {
      throw new InputError(
        `The dimensions do not agree: found ${describeKind(value.kind)} as the ${slot.name} of ${name}, expected ${describeKind(wanted)}.`,
        usage,
      );
    }
    named.set(slot.name, isBore ? { kind: SHAPE, run: (scope) => circle(value.run(scope) as number) } : value);
  }
  const missing =
    slots.find((slot) => slot.needed && !named.has(slot.name))?.name ?? (core.of && things.length === 0 && core.of);
  if (missing) throw new InputError(`"${name}" has not been given its ${missing}.`, usage);
  const countGiven = (keys: readonly string[]): number => keys.filter((key) => named.has(key)).length;
  if (core.oneOf && countGiven(core.oneOf) !== 1)
    throw new InputError(`"${name}" needs exactly one of ${formatList(core.oneOf, 'or')}.`, usage);
  if (core.atMostOneOf && countGiven(core.atMostOneOf) > 1)
    throw new InputError(`"${name}" can take only one of ${formatList(core.atMostOneOf, 'or')}.`, usage);
  return { kind: readKind(core.gives), run: bindArguments(core, named, things) };
}

function readKind(thingOrUnit: string): Kind {
  return THINGS.has(thingOrUnit) ? thingOrUnit : parseUnit(thingOrUnit).dimension;
}

/** A thing that cannot exist is NaN, as a missing number is, and so is the result of any call that is given one. */
function bindArguments(
  core: CoreFunction,
  named: ReadonlyMap<string, Compiled<unknown>>,
  listed: readonly Compiled<unknown>[],
): (scope: Scope) => unknown {
  const inputs = [...named].map(([key, { kind, run }]) => ({ key, run, isThing: THINGS.has(kind as string) }));
  function runCore(scope: Scope): unknown {
    const given: Record<string, unknown> = {};
    for (const { key, run, isThing } of inputs) {
      const value = run(scope);
      if (isThing && typeof value === 'number') return Number.NaN;
      given[key] = value;
    }
    const things = listed.map((thing) => thing.run(scope));
    if (things.includes(Number.NaN)) return Number.NaN;
    const g = scope.get('g') as number;
    const waterDensity = scope.get('rho_w') as number;
    return core.run(given, { things, g, waterDensity }) ?? Number.NaN;
  }
  return (scope) => evaluateOrNaN(() => runCore(scope));
}
