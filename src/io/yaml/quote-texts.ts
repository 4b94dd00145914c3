// Puts in the quotes that a problem's author left out, round a text that YAML would take for something else: one that
// begins with {{, or has a colon in it, or a comma inside { }. Every line keeps its number.
const TEXTS = 'title|statement|why|note|text|say|because|written|answer|ask|means|alt|name|heading|for|tex|unit';
const FORMULAS = 'is|reference|guess|when|that|line|solve|require';
const TEXT_SETTING = new RegExp(`^(?:${TEXTS}|${FORMULAS})$`);
/** These settings hold lists of texts. */
const TEXT_LIST = /^(?:principle|require|physics|tidy|names)$/;
/** Matches what follows a comma when it is more likely a setting that has lost its colon than the rest of a text. */
const BROKEN_SETTING =
  /,\s*(?:\w+:\S|(?:unit|marks|tolerance|margin|figures|tex|only|hidden|friction|reported|iterate)\b[\s=]*[^\s,]*\s*(?:,|$))/;

const LINE = /^( *(?:- +)*)(?:([\p{L}\w]+): +)?(.*)$/u;
const QUOTED = /^(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*')/s;
const WHOLLY_QUOTED = new RegExp(String.raw`${QUOTED.source}\s*(?:#.*)?$`, 's');

/** Exam files are left alone, because the studio edits their text. */
export const isProblemText = (text: string): boolean => /^ask:/m.test(text) && !/^questions:/m.test(text);

/** Matches TeX in double quotes, where YAML would read the \r of \rho as a carriage return. */
export const TEX_IN_DOUBLE_QUOTES = /[:-] +"(?:[^"\n$]*\$[^"\n]*?)?(?<!\\)\\[a-z]{2}/;

const addQuotes = (text: string): string => `'${text.replaceAll("'", "''")}'`;
const measureIndent = (line: string): number => line.search(/\S/);

export function quoteTexts(source: string): string {
  const lines = source.split('\n');
  const repaired: string[] = [];
  let list = '';
  for (let index = 0; index < lines.length; ) {
    const [, lead = '', name, value = ''] = LINE.exec(lines[index] as string) ?? [];
    const head = name ? `${lead}${name}: ` : lead;
    const indent = name ? lead.length : lead.lastIndexOf('-');
    const opensGroup = /^(\w+):\s*(#.*)?$/.exec(name ? '' : value)?.[1];
    if (opensGroup || (name && !lead.includes('-'))) list = opensGroup ?? '';
    let end = index + 1;
    if (value && !opensGroup && !value.startsWith('#') && indent >= 0) {
      while (end < lines.length && (measureIndent(lines[end] as string) > indent || !lines[end]?.trim())) end++;
      while (!lines[end - 1]?.trim()) end--;
    }
    const whole = [value, ...lines.slice(index + 1, end)].join('\n');
    // A sentence in a list may begin with a word and a colon, but a setting's name never has a capital.
    const isListedText = lead.includes('-') && TEXT_LIST.test(list) && !/^[a-z]/.test(name ?? '');
    const isText = name ? TEXT_SETTING.test(name) : isListedText;
    const mended =
      isListedText && name ? lead + repairValue(`${name}: ${whole}`, true) : head + repairValue(whole, isText, name);
    repaired.push(mended === head + whole ? lines.slice(index, end).join('\n') : mended);
    index = end;
  }
  return repaired.join('\n');
}

function repairValue(value: string, isText: boolean, name = ''): string {
  if (/^(?:[|>][-+\d]*\s*(?:\n|#|$)|[&#“”„‘]|\*\w+\s*$)/.test(value)) return value;
  if (WHOLLY_QUOTED.test(value)) return keepBackslashes(value, name);
  const [, text = '', comment = ''] = /^(.*?)( +# [^\n]*|\s*)$/s.exec(value) ?? [];
  if (/^\{(?!\{).*\}$/s.test(text)) return `{${repairGroup(text.slice(1, -1))}}${comment}`;
  if (/^\[.*\]$/s.test(text))
    return `[${splitItems(text.slice(1, -1), /,/y)
      .map((item) => repairItem(item, TEXT_LIST.test(name)))
      .join(',')}]${comment}`;
  const needsQuotes = /^(?:\{\{|[*%@`]|\[[^\]]*\] *\S)|:(?:\s|$)/.test(text) || QUOTED.test(text);
  // A later line of the form "name: value" is a setting that is indented too far.
  const swallowsSetting =
    /\n\s*(?:- )?[a-z]\w*:(?:\s|$)/.test(text) || /\s#/.test(text) || /^(?:\{(?!\{)|["'][^"']*$)/.test(text);
  return isText && needsQuotes && !swallowsSetting ? addQuotes(text) + comment : value;
}

function keepBackslashes(quoted: string, name: string): string {
  if (!quoted.startsWith('"') || quoted.includes('\\\\')) return quoted;
  const double = (tex: string): string => tex.replace(/\\(?!"|n(?![a-z]))/g, '\\\\');
  return name === 'tex' ? double(quoted) : quoted.replace(/\$\$?[^$]+\$/g, double);
}

/** Repairs what stands between { and }. Only a comma that is followed by a name and a colon ends a value. */
function repairGroup(inside: string): string {
  const settings = splitItems(inside, /,(?=\s*(?:(?:[\p{L}\w]+|"[^"]*"|'[^']*'):(?:\s|$)|$))/uy);
  return settings
    .map((setting) => {
      const [, head, name = '', value = ''] = /^(\s*([\p{L}\w]+):\s)(.*)$/su.exec(setting) ?? [];
      return head ? head + repairItem(value, TEXT_SETTING.test(name), name) : setting;
    })
    .join(',');
}

function repairItem(item: string, isText: boolean, name = ''): string {
  const [, before = '', value = '', after = ''] = /^(\s*)(.*?)(\s*)$/s.exec(item) ?? [];
  const isPlain = !/^(?:\{(?!\{)|["'[&“”„‘])/.test(value);
  if (!isPlain) return before + repairValue(value, isText, name) + after;
  const needsQuotes = /[,[\]{}]|:\s|^[*%@`]/.test(value) && !BROKEN_SETTING.test(value) && !/\s#/.test(value);
  // In a list, "that: …" is a setting, and in a formula 1,5 is a decimal comma, which has a message of its own.
  const isOther = name ? !/^(why|text|say|note)$/.test(name) && /^\d+,\d/.test(value) : /^\w+: /.test(value);
  return isText && needsQuotes && !isOther ? before + addQuotes(value) + after : item;
}

/** Cuts a text at each separator that stands outside all brackets, and outside a value that is in quotes. */
function splitItems(text: string, separator: RegExp): string[] {
  const items: string[] = [];
  let start = 0;
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text[index] as string;
    const opensQuotes = /["']/.test(character) && /(?:^|[:,[{])\s*$/.test(text.slice(Math.max(0, index - 8), index));
    separator.lastIndex = index;
    if (opensQuotes) index += (QUOTED.exec(text.slice(index))?.[0].length ?? 1) - 1;
    else if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth = Math.max(0, depth - 1);
    else if (depth === 0 && separator.test(text)) {
      items.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return [...items, text.slice(start)];
}
