// The studio holds answer keys, and any web page that the lecturer has open can send requests to it.
import type { IncomingMessage } from 'node:http';
import { InputError } from '../../../core/common/errors.js';

export const LOOPBACK = '127.0.0.1';

export const SAFE_HEADERS = {
  'cache-control': 'no-store',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'SAMEORIGIN',
};

/** For a page made from templates, which is shown and can do nothing. */
export const INERT = "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:";

/** Why a request must be turned away, if it must. */
export function findRefusal({ method, url, headers, socket }: IncomingMessage): string | undefined {
  // Another site can point its own name at this computer, and would then count as the same origin.
  const hosts = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  if (!hosts.includes(headers.host ?? '')) return 'Open the studio at the address that it printed.';
  const own = `http://${headers.host}`;
  const followsLink = method === 'GET' && url === '/' && headers['sec-fetch-dest'] === 'document';
  const foreign = /^(cross|same)-site$/.test(String(headers['sec-fetch-site'])) && !followsLink;
  if (foreign || (headers.origin ?? own) !== own || (method !== 'GET' && headers.origin !== own))
    return 'The studio answers only its own page.';
  return undefined;
}

export class TooLarge extends InputError {}

export async function readBody(request: IncomingMessage, limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  const requireRoom = (bytes: number): void => {
    if (bytes > limit) throw new TooLarge(`This is larger than ${limit / 1e6} MB.`, 'Check that it is the right file.');
  };
  requireRoom(Number(request.headers['content-length']));
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    size += chunk.length;
    requireRoom(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
