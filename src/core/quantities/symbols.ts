const GREEK: Readonly<Record<string, string>> = {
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

export const GREEK_NAMES = Object.keys(GREEK);

/** Writes `ρ_m` as `rho_m`, and `Δp` as `dp`. */
export function spellGreekLetters(text: string): string {
  return text
    .replace('Δ', 'd')
    .replace(/[α-ω]/g, (letter) => GREEK_NAMES.find((name) => GREEK[name] === letter) ?? letter);
}

/** These parts say how a symbol's name is set in type: `dp_1` is an upright Δ, an italic p and a subscript 1. */
export interface SymbolParts {
  readonly prefix: '' | 'Δ';
  readonly base: string;
  /** Single letters are italic; names such as Re are upright. */
  readonly italic: boolean;
  readonly subscript: string;
}

export function splitSymbol(name: string): SymbolParts {
  const [head = '', ...rest] = name.split('_');
  const hasDelta = /^d[A-Za-z]$/.test(head);
  const letters = hasDelta ? head.slice(1) : head;
  const base = Object.hasOwn(GREEK, letters) ? (GREEK[letters] as string) : letters;
  return { prefix: hasDelta ? 'Δ' : '', base, italic: base.length === 1, subscript: rest.join(',') };
}

/** Writes `rho_m` as `ρ_m`, for terminals and alt text. */
export function symbolToText(name: string): string {
  const { prefix, base, subscript } = splitSymbol(name);
  return prefix + base + (subscript && `_${subscript}`);
}

export function symbolToTex(name: string): string {
  const { prefix, base, italic, subscript } = splitSymbol(name);
  const letter = baseToTex(base, italic);
  const subscriptTex = /^(\d*|[A-Za-z]\d*)$/.test(subscript) ? subscript : `\\mathrm{${subscript}}`;
  return (prefix && '\\Delta ') + letter + (subscriptTex && `_{${subscriptTex}}`);
}

function baseToTex(base: string, italic: boolean): string {
  const greek = Object.keys(GREEK).find((key) => GREEK[key] === base);
  if (greek) return `\\${greek === 'epsilon' ? 'varepsilon' : greek}`;
  return italic ? base : `\\mathrm{${base}}`;
}
