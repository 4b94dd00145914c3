import { ImageRun } from 'docx';
import { restyleNumbers } from '../../core/common/svg/data-uri.js';
import { applyDecimalSeparator } from '../../core/quantities/numbers.js';
import type { Illustration } from '../../core/variant/question.js';
import { makeImageInert } from '../../io/images/image.js';
import { makeMarkup } from '../html/markup.js';
import { renderPng } from '../images/png.js';
import { PIXELS_PER_MM, type Size } from '../page/geometry.js';
import type { PageSetup } from '../page/model.js';
import { measureFigure } from '../page/picture-size.js';
import { dropControlCharacters } from './equations.js';

/** This gives 288 dots to the inch. */
const PIXEL_RATIO = 3;
/** This many drawings are kept, which is enough for a paper and its solution to share theirs. */
const MOST_KEPT = 50;

interface Bitmap {
  readonly type: 'png' | 'jpg';
  readonly data: Uint8Array;
}

/** Figures go into Word as bitmaps, because Word would letter an SVG in another font, and labels would then touch lines. */
export class PictureWriter {
  private readonly bitmaps = new Map<string, Bitmap>();

  /** @param most The size in millimetres that the picture is reduced to fit. */
  async write(figure: Illustration, { decimal }: PageSetup, most: Size): Promise<ImageRun> {
    const { svg } = makeMarkup(decimal);
    const source = 'svg' in figure ? svg(figure.svg) : restyleNumbers(figure.image, svg);
    const bitmap = this.bitmaps.get(source) ?? (await drawBitmap(source));
    if (this.bitmaps.size >= MOST_KEPT) this.bitmaps.clear();
    this.bitmaps.set(source, bitmap);
    const { width, height } = measureFigure(figure);
    const scale = PIXELS_PER_MM * Math.min(1, most.width / width, most.height / height);
    const description = dropControlCharacters(applyDecimalSeparator(figure.description, decimal));
    return new ImageRun({
      ...bitmap,
      transformation: { width: width * scale, height: height * scale },
      altText: { name: 'Figure', description },
    });
  }
}

/** @param source An SVG element, or a data URI. */
async function drawBitmap(source: string): Promise<Bitmap> {
  if (!source.startsWith('data:'))
    return { type: 'png', data: await renderPng(Buffer.from(source), 'Word', PIXEL_RATIO) };
  const uri = makeImageInert(source);
  const data = Buffer.from(uri.slice(uri.indexOf(',') + 1), 'base64');
  if (uri.startsWith('data:image/svg')) return { type: 'png', data: await renderPng(data, 'Word', PIXEL_RATIO) };
  return { type: uri.startsWith('data:image/png') ? 'png' : 'jpg', data };
}
