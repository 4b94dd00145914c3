import type { Policy } from '../../core/marking/policy.js';
import type { Option } from '../../core/variant/options.js';

/** Returns the share of its part's marks that choosing this option earns, or costs if it is a wrong one. */
export function computeOptionShare(
  { right }: Option,
  all: readonly Option[],
  several: boolean,
  policy: Policy,
): number {
  if (several) return 1 / all.filter((other) => other.right === right).length;
  return right ? 1 : policy.wrongChoiceDeduction;
}
