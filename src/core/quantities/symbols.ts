/** The letters that the first edition printed as Greek. */
const FIRST_GREEK: Readonly<Record<string, string>> = {
  alpha: 'α',
  beta: 'β',
  gamma: 'γ',
  delta: 'δ',
  epsilon: 'ε',
  zeta: 'ζ',
  eta: 'η',
  theta: 'θ',
  kappa: 'κ',
  lambda: 'λ',
  mu: 'μ',
  nu: 'ν',
  pi: 'π',
  rho: 'ρ',
  sigma: 'σ',
  tau: 'τ',
  phi: 'φ',
  psi: 'ψ',
  omega: 'ω',
};

const GREEK: Readonly<Record<string, string>> = {
  ...FIRST_GREEK,
  xi: 'ξ',
  chi: 'χ',
  upsilon: 'υ',
  Gamma: 'Γ',
  Theta: 'Θ',
  Lambda: 'Λ',
  Xi: 'Ξ',
  Pi: 'Π',
  Sigma: 'Σ',
  Phi: 'Φ',
  Psi: 'Ψ',
  Omega: 'Ω',
};

/** The combining character of each accent. */
const ACCENTS = { dot: '\u0307', bar: '\u0304' };

type Accent = keyof typeof ACCENTS;

export const GREEK_NAMES = Object.keys(GREEK);

/** Writes `ρ_m` as `rho_m`, and `Δp` as `dp`. */
export function spellGreekLetters(text: string): string {
  return text
    .replace('Δ', 'd')
    .replace(/[Α-Ωα-ω]/g, (letter) => GREEK_NAMES.find((name) => GREEK[name] === letter) ?? letter);
}

/** These parts say how a symbol's name is set in type: `dp_1` is an upright Δ, an italic p and a subscript 1. */
export interface SymbolParts {
  readonly prefix: '' | 'Δ';
  /** The letter or name. An accent follows it as a combining character. */
  readonly base: string;
  /** Single letters are italic; names such as Re are upright. */
  readonly italic: boolean;
  readonly subscript: string;
}

function readSymbol(name: string, isFirstEdition = false): SymbolParts & { readonly accent?: Accent } {
  const [head = '', ...rest] = name.split('_');
  const greek = isFirstEdition ? FIRST_GREEK : GREEK;
  const hasDelta = /^d[A-Za-z]$/.test(head);
  const letters = hasDelta ? head.slice(1) : head;
  const base = Object.hasOwn(greek, letters) ? (greek[letters] as string) : letters;
  const takesAccent = base.length === 1 && !isFirstEdition;
  const accent = rest.find((piece): piece is Accent => takesAccent && Object.hasOwn(ACCENTS, piece));
  const subscript = rest.filter((piece) => piece !== accent).join(',');
  // TeX sets Greek capitals upright.
  return { prefix: hasDelta ? 'Δ' : '', base, italic: base.length === 1 && !/[Α-Ω]/.test(base), subscript, accent };
}

export function splitSymbol(name: string): SymbolParts {
  const { prefix, base, italic, subscript, accent } = readSymbol(name);
  return { prefix, base: accent ? base + ACCENTS[accent] : base, italic, subscript };
}

/** Writes `rho_m` as `ρ_m`, for terminals and alt text. */
export function symbolToText(name: string): string {
  const { prefix, base, subscript } = splitSymbol(name);
  return prefix + base + (subscript && `_${subscript}`);
}

export function symbolToTex(name: string): string {
  return writeTex(readSymbol(name));
}

/** Returns a symbol as the first edition printed it, with no accents and fewer Greek letters. */
export function symbolToFirstEditionTex(name: string): string {
  return writeTex(readSymbol(name, true));
}

function writeTex({ prefix, base, italic, subscript, accent }: ReturnType<typeof readSymbol>): string {
  const letter = accent ? `\\${accent}{${baseToTex(base, italic)}}` : baseToTex(base, italic);
  const subscriptTex = /^(\d*|[A-Za-z]\d*)$/.test(subscript) ? subscript : `\\mathrm{${subscript}}`;
  return (prefix && '\\Delta ') + letter + (subscriptTex && `_{${subscriptTex}}`);
}

function baseToTex(base: string, italic: boolean): string {
  const greek = Object.keys(GREEK).find((key) => GREEK[key] === base);
  if (greek) return `\\${greek === 'epsilon' ? 'varepsilon' : greek}`;
  return italic ? base : `\\mathrm{${base}}`;
}
