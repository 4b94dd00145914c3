// A statement differs between students mostly in its numbers, and those do not change how Markdown reads it. So a text
// is parsed once for each shape, which is the text with a 1 in the place of every number.
import type { Token } from 'markdown-it';
import { memoize } from '../../core/common/memoize.js';

const NUMBER = /\d+(?:\.\d+)?/g;
/** The stand-in is 1 because that is the number which most readily starts a list. */
const STAND_IN = '1';

/** A run of text or maths, and its content cut at each number. */
interface Run {
  readonly token: Token;
  readonly pieces: readonly string[];
}

/** Wraps a parser so that it parses each shape once. The tokens that it returns are good only until the next call. */
export function parseByShape(parse: (source: string) => Token[]): (source: string) => Token[] {
  const parseShape = memoize((shape) => {
    const tokens = parse(shape);
    const runs = tokens
      .flatMap(({ children }) => children ?? [])
      .filter(({ type, content }) => (type === 'text' || type === 'maths') && content.includes(STAND_IN))
      .map((token): Run => ({ token, pieces: token.content.split(STAND_IN) }));
    return { tokens, runs, count: runs.reduce((sum, { pieces }) => sum + pieces.length - 1, 0) };
  });
  return (source) => {
    const numbers = source.match(NUMBER);
    // The digits of an entity, such as &frac12;, are part of its name.
    if (!numbers || source.includes('&')) return parse(source);
    const { tokens, runs, count } = parseShape(source.replace(NUMBER, STAND_IN));
    // A number that is in no run has some other meaning, as that of an item in a list has.
    if (count !== numbers.length) return parse(source);
    let next = 0;
    for (const { token, pieces } of runs)
      token.content = pieces.reduce((text, piece) => text + numbers[next++] + piece);
    return tokens;
  };
}
