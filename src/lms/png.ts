import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { figureFonts } from '../render/fonts.js';

const SHARPNESS = 2;
const WIDEST = 1400;

let ready: Promise<Uint8Array[]> | undefined;

/** Draws an SVG on white. The renderer is WebAssembly: it needs no browser, and can read no file and make no request. */
export async function pngOf(svg: Uint8Array): Promise<Uint8Array> {
  ready ??= initWasm(readFileSync(createRequire(import.meta.url).resolve('@resvg/resvg-wasm/index_bg.wasm'))).then(
    figureFonts,
  );
  const font = { fontBuffers: await ready, defaultFontFamily: 'STIX Two Text', serifFamily: 'STIX Two Text' };
  const width = Number(/<svg[^>]*\swidth="(\d+)"/.exec(Buffer.from(svg).toString('utf8', 0, 1000))?.[1] ?? WIDEST);
  const renderer = new Resvg(svg, {
    font,
    background: '#fff',
    fitTo: { mode: 'width', value: Math.min(WIDEST, SHARPNESS * width) },
  });
  const image = renderer.render();
  try {
    return image.asPng();
  } finally {
    image.free();
    renderer.free();
  }
}
