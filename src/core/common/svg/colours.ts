const COLOUR = String.raw`(?:[^(),]|\((?:[^()]|\([^()]{0,80}\)){0,80}\)){1,80}`;
const LIGHT_DARK = new RegExp(String.raw`light-dark\((${COLOUR}),${COLOUR}\)`, 'g');
const THEME_VARIABLE = new RegExp(String.raw`var\(--ge-[\w-]{1,40},(${COLOUR})\)`, 'g');

/**
 * Keeps the light one of each pair of colours that draw.io writes. On a computer in dark mode, lines would otherwise
 * be white on Flowset's white page, and the renderer for Word knows neither form.
 */
export function keepLightColours(svg: string): string {
  return svg
    .replace(LIGHT_DARK, (_, light: string) => light.trim())
    .replace(THEME_VARIABLE, (_, light: string) => light.trim())
    .replace(/color-scheme: ?light dark/g, 'color-scheme: light');
}
