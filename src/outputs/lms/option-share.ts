import type { Policy } from '../../core/marking/policy.js';
import type { Option } from '../../core/variant/options.js';
import type { Choice } from './item.js';

/** Returns the share of its part's marks that choosing this option earns, or costs if it is a wrong one. */
export function computeOptionShare({ right }: Option, { options, several, evenCost }: Choice, policy: Policy): number {
  if (several) return 1 / options.filter((other) => other.right === (right || evenCost)).length;
  return right ? 1 : policy.wrongChoiceDeduction;
}
