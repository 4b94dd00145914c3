// A problem's TeX is set by Temml here, and by MathJax in an LMS. Neither may be led to do more than set maths.
import temml from 'temml';
import { InputError } from '../common/errors.js';
import { checkBrackets } from './brackets.js';

const BARRED = [
  // Macros can grow without end, and can spell any of the rest.
  '[gex]?def|let|futurelet|global|csname|(?:re)?new(?:command|environment)|providecommand|Declare[A-Za-z]+',
  // These commands make links, load pictures or extensions, or set styles.
  'href|url|ref|eqref|label|includegraphics|require|style|class|cssId|id|data|html[A-Za-z]+|bbox|unicode|mmlToken',
  'definecolor|setOptions',
].join('|');
const BARRED_TEX = new RegExp(String.raw`\\(?:${BARRED})(?![A-Za-z])|\\begin\s*\{align(?:ed)?at`);
/** Matches a huge length in Temml's output: a hundred or more of a large unit, or a thousand of a small one. */
const HUGE_LENGTH = /="[^"]*(?<![\w.#])(?:\d{3,}(?:\.\d+)?(?:em|ex|cm|in|pc)|\d{4,}(?:\.\d+)?[a-z]{2}\b|[\d.]+e\+\d)/;
/** Temml sets the contents of these commands twice, so each one inside another doubles the work. */
const DOUBLING = /\\(?:cancelto|(?:math)?llap|equilibrium)/g;
const MAX_DOUBLINGS = 8;

/** Returns the text, or throws if it names a TeX command that does more than set maths. */
export function requireInertTex(text: string): string {
  const barred = BARRED_TEX.exec(text)?.[0];
  if (!barred) return text;
  throw new InputError(
    `The maths cannot use ${barred}: it may not define macros, link or load anything.`,
    'Write it with plain TeX commands.',
  );
}

export function checkTex(tex: string): void {
  checkBrackets(requireInertTex(tex), '{', '}');
  const refuse = (fault: string): never => {
    const shown = tex.length > 200 ? `${tex.slice(0, 200)}…` : tex;
    throw new InputError(`The maths $${shown}$ cannot be set: ${fault}.`, 'Check its TeX commands and braces.');
  };
  const doubling = tex.match(DOUBLING) ?? [];
  if (doubling.length > MAX_DOUBLINGS) refuse(`it has more than ${MAX_DOUBLINGS} commands such as ${doubling[0]}`);
  let markup = '';
  try {
    markup = temml.renderToString(tex, { throwOnError: true });
  } catch (error) {
    refuse(
      (error as Error).message
        .trim()
        .replace(/^Temml parse error: /, '')
        .replace(/ at (position|end of)[\s\S]*/, ''),
    );
  }
  if (HUGE_LENGTH.test(markup)) refuse('a length in it is larger than the page');
}
