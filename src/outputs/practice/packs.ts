// Packs problems' definitions into compressed bundles, so that a page unpacks only the bundle that it needs.
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';

/** Deflate looks back 32 KB, so a bundle of twice that compresses nearly as well as the whole bank would. */
const BUNDLE_CHARACTERS = 64_000;

/** Returns the bundles in base 64, and the index of the bundle that holds each problem. */
export function packDefinitions(problems: readonly { id: string; definition: unknown }[]): {
  packs: string[];
  packOf: number[];
} {
  const bundles: [string, unknown][][] = [];
  let size = Number.POSITIVE_INFINITY;
  const packOf = problems.map(({ id, definition }) => {
    if (size >= BUNDLE_CHARACTERS) {
      bundles.push([]);
      size = 0;
    }
    size += JSON.stringify(definition).length;
    bundles.at(-1)?.push([id, definition]);
    return bundles.length - 1;
  });
  const packs = bundles.map((bundle) => encodeBase64(deflateSync(strToU8(JSON.stringify(bundle)), { level: 9 })));
  return { packs, packOf };
}

/** Returns a bundle's definitions by their ids. */
export function unpackDefinitions(pack: string): Map<string, unknown> {
  return new Map(JSON.parse(strFromU8(inflateSync(decodeBase64(pack)))));
}

export function encodeBase64(bytes: Uint8Array): string {
  return btoa(strFromU8(bytes, true));
}

export function decodeBase64(text: string): Uint8Array {
  return strToU8(atob(text), true);
}
