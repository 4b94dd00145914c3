// Every factor here is Darcy's, the f of h_f = f (L/D) V²/2g. Fanning's is a quarter of it.

/** Books put the end of laminar flow between 2000 and 2300; problems keep clear of that range. */
const LAMINAR_LIMIT = 2300;

/**
 * Solves Colebrook's equation, 1/√f = −2 log₁₀(ε/3.7D + 2.51/(Re √f)), which holds for Re above about 4000. Newton's
 * method on x = 1/√f reaches machine precision. Re = 95 493 and ε/D = 0.00115 give 0.0227602.
 */
export function colebrook(Re: number, relativeRoughness: number): number {
  const a = relativeRoughness / 3.7;
  const b = 2.51 / Re;
  let x = 1;
  for (let pass = 0; pass < 50; pass++) {
    const inner = a + b * x;
    const change = (x + 2 * Math.log10(inner)) / (1 + (2 * b) / (inner * Math.LN10));
    x -= change;
    if (Math.abs(change) <= 1e-14 * x) return 1 / x ** 2;
  }
  return Number.NaN;
}

/** Returns Haaland's explicit fit to Colebrook, within 1.5%: 1/√f = −1.8 log₁₀((ε/3.7D)^1.11 + 6.9/Re). */
export function haaland(Re: number, relativeRoughness: number): number {
  return (-1.8 * Math.log10((relativeRoughness / 3.7) ** 1.11 + 6.9 / Re)) ** -2;
}

/**
 * Returns Swamee and Jain's explicit fit, within 3% for Re from 5000 to 10⁸:
 * f = 0.25 / log₁₀²(ε/3.7D + 5.74/Re^0.9).
 */
export function swameeJain(Re: number, relativeRoughness: number): number {
  return 0.25 / Math.log10(relativeRoughness / 3.7 + 5.74 / Re ** 0.9) ** 2;
}

/** Returns 64/Re in laminar flow, and Colebrook's value at any higher Reynolds number. */
export function frictionFactor(Re: number, relativeRoughness: number): number {
  return Re < LAMINAR_LIMIT ? 64 / Re : colebrook(Re, relativeRoughness);
}
