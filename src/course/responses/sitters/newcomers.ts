// This file keeps track of sitters whom the key does not know: everyone who sat a numbered copy, and anyone who was not
// on the roster.
import { addToGroup } from '../../../core/common/groups.js';
import { ID_KINDS } from '../../roster/columns/identity-columns.js';
import type { Sitter } from '../script.js';
import type { Claim } from './claims.js';
import { listFoldedIds } from './identify.js';
import { foldTypedId } from './identity-text.js';

/**
 * Returns the id that a roster would have taken from these cells, and the rank of its kind among those that it prefers.
 */
export function chooseId({ ids }: Claim): { id: string; rank: number } | undefined {
  for (const [rank, kind] of ID_KINDS.entries()) {
    const found = ids.find((id) => id.kind === kind && !id.spoilt);
    if (found) return { id: found.text, rank };
  }
  return undefined;
}

export class Newcomers {
  private readonly byId = new Map<string, Sitter[]>();

  /** Returns the one sitter who has this id, with any details that they lacked filled in. */
  enrol(id: string, details: Claim['details']): Sitter {
    const known = this.byId.get(foldTypedId(id)) ?? [];
    const same = known.length === 1 ? known[0] : known.find((each) => foldTypedId(each.id) === foldTypedId(id));
    const sitter: Sitter = same ?? { id, name: '' };
    for (const [field, text] of Object.entries(details)) sitter[field] ||= text;
    for (const each of listFoldedIds(sitter))
      if (!this.byId.get(each)?.includes(sitter)) addToGroup(this.byId, each, sitter);
    return sitter;
  }
}
