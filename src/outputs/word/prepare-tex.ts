// Rewrites TeX, without changing its meaning, so that its equation reads well in both Word and LibreOffice Math.

/** A token is a piece of text, a bracket with the command that sizes it, any other command, or one character. */
const TOKEN =
  /\\(?:text[a-z]*|mbox|operatorname)\s*\{[^{}]*\}|\\begin\{array\}\{[^{}]*\}|\\(?:sqrt|\\|x[a-z]+arrow)\[[^\]]*\]|\\(?:left|right|middle|[bB]igg?[lrm]?)(?![a-zA-Z])\s*(?:\\[a-zA-Z]+|\\.|.)|\\[a-zA-Z]+|\\.|./gs;
const OPENS_GROUP = /^(\{$|\\left(?![a-z])|\\begin)/;
const CLOSES_GROUP = /^(\}$|\\right(?![a-z])|\\end$)/;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')]', '[': ')]', '|': '|' };

export function prepareTex(tex: string): string {
  // LibreOffice takes a name such as Re or abs for one of its commands, unless it is marked as text.
  const quoted = tex.replace(/\\mathrm\{([A-Za-z][A-Za-z\d,]+)\}/g, '\\text{$1}');
  // The body of a sum ends at the next sum, and LibreOffice marks a slash that is left at its end as an error.
  const divided = quoted.replace(/\/(?=\s*\\(?:sum|o?int)(?![a-z]))/g, '\\text{/}');
  return pairBrackets(divided.match(TOKEN) ?? []).join('');
}

/**
 * Makes each pair of plain brackets one object. Otherwise the power in (a + b)² would belong to the closing bracket
 * alone, and LibreOffice would drop the rest of the formula. It would also take a bracket with no partner, or a star,
 * for an operator, so those become text.
 */
function pairBrackets(tokens: readonly string[]): string[] {
  const paired = tokens.map((token) => (/^[()[\]|*]$/.test(token) ? `\\text{${token}}` : token));
  /** The places of the brackets that are still open, for each group that is. */
  const groups: number[][] = [[]];
  for (const [place, token] of tokens.entries()) {
    const open = groups.at(-1) ?? [];
    const opening = tokens[open.at(-1) ?? -1] ?? '';
    if (OPENS_GROUP.test(token)) groups.push([]);
    else if (CLOSES_GROUP.test(token)) groups.pop();
    else if (token === '&' || token.startsWith('\\\\')) open.length = 0;
    else if (CLOSERS[opening]?.includes(token)) {
      paired[open.pop() as number] = `\\left${opening}`;
      paired[place] = `\\right${token}`;
    } else if (Object.hasOwn(CLOSERS, token)) open.push(place);
  }
  return paired;
}
