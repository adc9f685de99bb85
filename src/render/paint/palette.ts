export const PAPER = '#ffffff';
export const INK = '#1f2a44';
export const DARK_WALL = '#4a5a7a';
export const EDGE = '#1f2a446b';
export const EDGE_BESIDE_DARK_WALLS = '#d1495bb3';
export const RIM = '#39455f';
export const VEIL = '#ffffff8c';
export const HALO = '#ffffffb3';

export const HUES = 48;

/**
 * Lightness, chroma and a turn of the hue, in Oklab. A plane graph never needs more than these six, and most cells get
 * one of the first four, which differ most.
 */
const SHADES = [
  [0.86, 0.075, 0],
  [0.78, 0.105, 0.2],
  [0.925, 0.04, -0.15],
  [0.81, 0.1, -0.4],
  [0.725, 0.11, -0.1],
  [0.895, 0.055, 0.5],
];

/** The fills of cells, at `shade * HUES + hue`. */
export const FILLS: readonly string[] = SHADES.flatMap(([lightness, chroma, turn]) =>
  Array.from({ length: HUES }, (_, hue) => fromOklch(lightness, chroma, angleOf(hue) + turn)),
);

/** Lines that belong to a cell of some hue. */
export const OUTLINES: readonly string[] = Array.from({ length: HUES }, (_, hue) =>
  fromOklch(0.52, 0.11, angleOf(hue)),
);

function angleOf(hue: number): number {
  return (2 * Math.PI * hue) / HUES;
}

/** Ottosson's Oklab, in polar form, to sRGB. */
function fromOklch(lightness: number, chroma: number, angle: number): string {
  const [a, b] = [chroma * Math.cos(angle), chroma * Math.sin(angle)];
  const l = (lightness + 0.3963377774 * a + 0.2158037573 * b) ** 3;
  const m = (lightness - 0.1055613458 * a - 0.0638541728 * b) ** 3;
  const s = (lightness - 0.0894841775 * a - 1.291485548 * b) ** 3;
  const linear = [
    4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s,
    -1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s,
    -0.0041960863 * l - 0.7034186147 * m + 1.707614701 * s,
  ];
  const encode = (value: number): number => (value < 0.0031308 ? 12.92 * value : 1.055 * value ** (1 / 2.4) - 0.055);
  const bytes = linear.map((value) => Math.round(255 * Math.min(1, Math.max(0, encode(value)))));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}
