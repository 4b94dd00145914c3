// Fetches what only the problem editor needs, so that the studio itself opens quickly.
import type { Vocabulary } from '../../server/problems/messages.js';
import { askServer, buildAddress } from '../server.js';
import type { Tools } from './tools/main.js';

export interface Kit {
  readonly tools: Tools;
  readonly vocabulary: Vocabulary;
}

let kit: Kit | undefined;

export async function loadKit(): Promise<Kit> {
  if (kit) return kit;
  const [script, vocabulary] = await Promise.all([
    fetch(buildAddress('tools')).then((response) => response.text()),
    askServer<Vocabulary>('own/vocabulary'),
  ]);
  // The page's security policy knows this text by its digest, which not every browser accepts for a script's `src`.
  document.head.append(Object.assign(document.createElement('script'), { text: script }));
  const { flowsetTools: tools } = globalThis as { flowsetTools?: Tools };
  if (!tools) throw new Error('The script is that of another version of the studio.');
  kit = { tools, vocabulary };
  return kit;
}
