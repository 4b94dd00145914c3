import { create, type MathJsInstance, parseDependencies, unitDependencies } from 'mathjs';

let instance: MathJsInstance | undefined;

/**
 * Returns the two parts of mathjs that we use. Naming them lets the bundler leave out the rest, which is slow to load.
 */
export function loadMathjs(): Pick<MathJsInstance, 'parse' | 'unit'> {
  instance ??= create({ parseDependencies, unitDependencies } as Parameters<typeof create>[0]);
  return instance;
}
