import { powerOfTwo } from '../../dist/kernel/rounding.js';
import { contenders, PREDICATES } from './predicates.js';

const CELLS = 64;
const PANEL = 256;
const [LEFT, TOP, GAP] = [96, 36, 16];
const COLOURS = { '-1': '#3b6fb6', 0: '#1b1b1b', 1: '#f2b134' };
const LEGEND = { 1: 'left of the line', 0: 'on it', '-1': 'right of it' };
const SCALES = [
  ['scale 1', 0],
  ['scale 2⁻⁵¹⁴', -514],
];

/** One path for each sign, a run of equal cells at a time. */
function panel(orientation, scale) {
  const paths = { '-1': '', 0: '', 1: '' };
  const at = (ulps) => (0.5 + (ulps * Number.EPSILON) / 2) * scale;
  for (let y = 0; y < CELLS; y++) {
    const signs = Array.from({ length: CELLS }, (_, x) =>
      orientation(12 * scale, 12 * scale, 24 * scale, 24 * scale, at(x), at(y)),
    );
    for (let start = 0, x = 1; x <= CELLS; x++) {
      if (signs[x] === signs[start]) continue;
      paths[signs[start]] += `M${start} ${CELLS - 1 - y}h${x - start}v1H${start}z`;
      start = x;
    }
  }
  return Object.entries(paths).map(([sign, path]) => `<path fill="${COLOURS[sign]}" d="${path}"/>`);
}

/** The orientation of (12, 12), (24, 24) and each double near (0.5, 0.5), by each contender, as SVG. */
export function signPicture() {
  const columns = Object.entries(contenders(PREDICATES[0]));
  const offset = (index) => index * (PANEL + GAP);
  const [width, bottom] = [LEFT + offset(columns.length), TOP + offset(SCALES.length)];
  const parts = [
    ...columns.map(
      ([name], i) => `<text x="${LEFT + offset(i) + PANEL / 2}" y="24" text-anchor="middle">${name}</text>`,
    ),
    ...SCALES.flatMap(([label, exponent], row) => [
      `<text x="8" y="${TOP + offset(row) + PANEL / 2}">${label}</text>`,
      ...columns.flatMap(([, orientation], i) => [
        `<g transform="translate(${LEFT + offset(i)} ${TOP + offset(row)}) scale(${PANEL / CELLS})" shape-rendering="crispEdges">`,
        ...panel(orientation, powerOfTwo(exponent)),
        '</g>',
      ]),
    ]),
    ...[1, 0, -1].flatMap((sign, i) => [
      `<rect x="${LEFT + 150 * i}" y="${bottom}" width="14" height="14" fill="${COLOURS[sign]}"/>`,
      `<text x="${LEFT + 150 * i + 20}" y="${bottom + 12}">${LEGEND[sign]}</text>`,
    ]),
  ];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${bottom + 28}" viewBox="0 0 ${width} ${bottom + 28}" font-family="sans-serif" font-size="14">
<rect width="100%" height="100%" fill="#fff"/>
${parts.join('\n')}
</svg>
`;
}
