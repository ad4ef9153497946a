/** Colours are `#rrggbb`. */

export const DEFAULT_COLOUR = '#3f48cc';
const WHITE = '#ffffff';
const BLACK = '#000000';
const DARK_SURFACE = '#15171e';
/** WCAG asks for 4.5. The rest is for the tinted and shaded surfaces that an accent also lies on. */
const ACCENT_CONTRAST = 6;

function channelOf(colour: string, at: number): number {
  return Number.parseInt(colour.slice(1 + at * 2, 3 + at * 2), 16);
}

function luminance(colour: string): number {
  return [0.2126, 0.7152, 0.0722].reduce((sum, weight, at) => {
    const value = channelOf(colour, at) / 255;
    return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  }, 0);
}

/** WCAG's contrast ratio, from 1 to 21. */
export function contrast(one: string, other: string): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** As CSS's `color-mix` in sRGB, with `share` of the second colour. */
export function mix(base: string, added: string, share: number): string {
  const channels = [0, 1, 2].map((at) =>
    Math.round(channelOf(base, at) * (1 - share) + channelOf(added, at) * share),
  );
  return `#${channels.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

/** White where it is readable on this colour. Everywhere else black is. */
export function inkOn(background: string): string {
  return contrast(WHITE, background) >= 4.5 ? WHITE : BLACK;
}

function readableOn(surface: string, colour: string): string {
  const ink = inkOn(surface);
  for (let percent = 0; percent < 100; percent++) {
    const shade = mix(colour, ink, percent / 100);
    if (contrast(shade, surface) >= ACCENT_CONTRAST) return shade;
  }
  return ink;
}

/** For each theme, the shade nearest to a brand's colour that is readable as text and under it. */
export function accentsOf(colour: string): { light: string; dark: string } {
  return { light: readableOn(WHITE, colour), dark: readableOn(DARK_SURFACE, colour) };
}
