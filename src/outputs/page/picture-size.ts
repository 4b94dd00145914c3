import type { Illustration } from '../../core/variant/question.js';
import { PIXELS_PER_MM, type Size } from './geometry.js';

const PIXELS_PER_UNIT: Readonly<Record<string, number>> = {
  '': 1,
  px: 1,
  pt: 96 / 72,
  pc: 16,
  in: 96,
  mm: PIXELS_PER_MM,
  cm: 10 * PIXELS_PER_MM,
};
/** A browser gives this size to a picture that states none. */
const UNSTATED: Size = { width: 300, height: 150 };
/** An SVG that states only its shape fills the line. */
const LINE_WIDTH = 620;

/** Returns the size of a figure in millimetres, before any page limits it. */
export function measureFigure(figure: Illustration): Size {
  const { width, height } = 'svg' in figure ? measureSvg(figure.svg) : measureImage(figure.image);
  const mm = ('width' in figure && figure.width) || width / PIXELS_PER_MM;
  return { width: mm, height: (mm * height) / width };
}

function measureImage(uri: string): Size {
  const bytes = Buffer.from(uri.slice(uri.indexOf(',') + 1), 'base64');
  // Removing the zero bytes lets UTF-16 be searched as ASCII.
  if (uri.startsWith('data:image/svg')) return measureSvg(bytes.toString('latin1').replaceAll('\0', ''));
  const size = uri.startsWith('data:image/png') ? measurePng(bytes) : measureJpeg(bytes);
  return size?.width && size.height ? size : UNSTATED;
}

function measurePng(bytes: Buffer): Size | undefined {
  return bytes.length < 24 ? undefined : { width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20) };
}

/** Steps from segment to segment until it comes to the start of a frame, which states the size. */
function measureJpeg(bytes: Buffer): Size | undefined {
  for (let offset = 2; offset + 9 <= bytes.length; ) {
    const marker = bytes[offset + 1] as number;
    if (marker >= 0xc0 && marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker))
      return { width: bytes.readUInt16BE(offset + 7), height: bytes.readUInt16BE(offset + 5) };
    offset += marker === 0xff ? 1 : 2 + bytes.readUInt16BE(offset + 2);
  }
  return undefined;
}

function measureSvg(svg: string): Size {
  const tag = /<(?:\w+:)?svg\s[^>]*>/.exec(svg)?.[0] ?? '';
  const readAttribute = (name: string): string => new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1] ?? '';
  const readLength = (name: string): number => {
    const [, number, unit = ''] = /^\s*([\d.]+)\s*(\S*)\s*$/.exec(readAttribute(name)) ?? [];
    return Number(number) * (PIXELS_PER_UNIT[unit] ?? 0);
  };
  const box = readAttribute('viewBox')
    .trim()
    .split(/[\s,]+/);
  const shape = Math.abs(Number(box[3]) / Number(box[2]));
  const hasShape = Number.isFinite(shape) && shape > 0;
  const width = readLength('width') || (hasShape ? readLength('height') / shape || LINE_WIDTH : UNSTATED.width);
  return { width, height: readLength('height') || (hasShape ? width * shape : UNSTATED.height) };
}
