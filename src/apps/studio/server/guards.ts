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

/** The content security policy for a page made from templates, which may be shown but can run and fetch nothing. */
export const INERT_POLICY = "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:";

/** Returns the reason to refuse a request, or undefined if it may be answered. */
export function findRefusal({ method, url, headers, socket }: IncomingMessage): string | undefined {
  // Another site can point its own name at this computer, and would then count as the same origin.
  const hosts = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  if (!hosts.includes(headers.host ?? '')) return 'Open the studio at the address that it printed.';
  const ownOrigin = `http://${headers.host}`;
  const followsLink = method === 'GET' && url === '/' && headers['sec-fetch-dest'] === 'document';
  const isForeign = /^(cross|same)-site$/.test(String(headers['sec-fetch-site'])) && !followsLink;
  if (isForeign || (headers.origin ?? ownOrigin) !== ownOrigin || (method !== 'GET' && headers.origin !== ownOrigin))
    return 'The studio answers only its own page.';
  return undefined;
}

export class TooLargeError extends InputError {}

export async function readBody(request: IncomingMessage, limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  const assertWithinLimit = (bytes: number): void => {
    if (bytes > limit)
      throw new TooLargeError(`This is larger than ${limit / 1e6} MB.`, 'Check that it is the right file.');
  };
  assertWithinLimit(Number(request.headers['content-length']));
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    size += chunk.length;
    assertWithinLimit(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
