import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { InputError } from '../../core/common/errors.js';
import { readFigureFonts } from '../html/fonts.js';
import { spellOutMarkers } from './markers.js';

/** A picture has no more pixels across than a drawing of this width would. */
const WIDEST = 700;
const TALLEST = 4000;
/**
 * The time limit for one picture. A few lines of filters or dashes can take hours to draw, and counting a picture's
 * elements does not predict that.
 */
const TIME_LIMIT_MS = 30_000;

let fontsWhenReady: Promise<Uint8Array[]> | undefined;

/**
 * Draws an SVG on white. The renderer is WebAssembly: it needs no browser, and can read no file and make no request.
 * @param target The program that the picture is for, which an error names.
 * @param pixelRatio How many pixels stand for one of the SVG's own.
 */
export async function renderPng(svg: Uint8Array, target = 'Canvas', pixelRatio = 2): Promise<Uint8Array> {
  fontsWhenReady ??= loadRendererAndFonts();
  const font = { fontBuffers: await fontsWhenReady, defaultFontFamily: 'STIX Two Text', serifFamily: 'STIX Two Text' };
  const text = Buffer.from(svg).toString();
  const width = Number(/<svg[^>]*\swidth="(\d+)"/.exec(text.slice(0, 1000))?.[1] ?? WIDEST);
  const drawing = Buffer.from(spellOutMarkers(text));
  const draw = (fitTo: { mode: 'width' | 'height'; value: number }): Uint8Array => {
    const renderer = new Resvg(drawing, { font, background: '#fff', fitTo });
    if (fitTo.mode === 'width' && (fitTo.value * renderer.height) / renderer.width > TALLEST) {
      renderer.free();
      return draw({ mode: 'height', value: TALLEST });
    }
    const image = renderer.render();
    const png = image.asPng();
    image.free();
    renderer.free();
    return png;
  };
  try {
    // Only a script's time limit can stop WebAssembly that is running.
    const start = () => draw({ mode: 'width', value: pixelRatio * Math.min(WIDEST, width) });
    return runInNewContext('start()', { start }, { timeout: TIME_LIMIT_MS });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const fault = code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? 'it takes too long' : message;
    throw new InputError(`A problem's SVG picture cannot be drawn for ${target}: ${fault}.`, 'Save it as a PNG.');
  }
}

function loadRendererAndFonts(): Promise<Uint8Array[]> {
  const wasmFile = createRequire(import.meta.url).resolve('@resvg/resvg-wasm/index_bg.wasm');
  return initWasm(readFileSync(wasmFile)).then(readFigureFonts);
}
