// These use no Buffer, because the practice page fills pictures too.
const PREFIX = 'data:image/svg+xml;base64,';
const BYTES_AT_ONCE = 8192;

/** This attribute stands first on the root of a picture that holds a variant's values. */
export const FILLED_MARK = 'data-filled';
/** This attribute marks the `<tspan>` round each value. */
export const VALUE_MARK = 'data-value';

/** Returns the text of the SVG in a data URI, or undefined for any other picture. */
export function decodeSvgUri(uri: string): string | undefined {
  if (!uri.startsWith(PREFIX)) return undefined;
  const binary = decodeBase64(uri.slice(PREFIX.length));
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return new TextDecoder().decode(bytes);
}

export function encodeSvgUri(svg: string): string {
  const toBinary = (run: string): string => String.fromCharCode(...new TextEncoder().encode(run));
  return PREFIX + btoa(svg.replace(new RegExp(`\\P{ASCII}{1,${BYTES_AT_ONCE}}`, 'gu'), toBinary));
}

/** Tells, from its first bytes alone, whether a picture holds a variant's values. */
export function holdsValues(uri: string): boolean {
  return decodeSvgUri(uri.slice(0, PREFIX.length + 48))?.includes(` ${FILLED_MARK}=`) ?? false;
}

/**
 * Puts the numbers in a picture's labels in the course's style. A picture that holds no values is left as it is.
 * @param restyle Rewrites the text that stands between tags.
 */
export function restyleNumbers(uri: string, restyle: (svg: string) => string): string {
  if (!holdsValues(uri) || restyle('>0.5<') === '>0.5<') return uri;
  // Only the labels are passed on, because the numbers of a style sheet must keep their points.
  const labels = /<((?:\w+:)?text)(?:\s[^>]*)?(?<!\/)>.*?<\/\1>/gs;
  return encodeSvgUri((decodeSvgUri(uri) as string).replace(labels, (label) => restyle(label)));
}

/** A key that was damaged gives an empty picture, as it would in a browser. */
function decodeBase64(data: string): string {
  try {
    return atob(data);
  } catch {
    return '';
  }
}
