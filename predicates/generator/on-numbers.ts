import { ROUNDOFF, UNDERFLOW_COVER } from '../verdict.js';
import { axesOf, deriveFilter, pointsOf, SLACK } from './filter.js';
import { block, file, SIGN_IMPORT } from './text.js';

const PREDICATES = [
  { kind: 'orientation', dimension: 2, example: [0, 0, 1, 0, 0, 1] },
  { kind: 'orientation', dimension: 3, example: [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1] },
  { kind: 'inSphere', dimension: 2, example: [0, 0, 4, 0, 0, 4, 1, 1] },
  { kind: 'inSphere', dimension: 3, example: [0, 0, 0, 4, 0, 0, 0, 4, 0, 0, 0, 4, 1, 1, 1] },
] as const;

/**
 * With two monomials, summing their sizes is cheaper than Hadamard's bound. Each has 4 roundings, and an overflow makes
 * the bound infinite.
 */
const PLANE_ORIENTATION = [
  'const left = (bx - ax) * (cy - ay);',
  'const right = (by - ay) * (cx - ax);',
  'const det = left - right;',
  `const bound = ${SLACK * 4 * ROUNDOFF} * (Math.abs(left) + Math.abs(right)) + ${UNDERFLOW_COVER};`,
  'if (Math.abs(det) > bound) return (2 * Number(det > 0) - 1) as Sign;',
];

/** The public predicates on plain numbers. */
export function predicatesOnNumbers(): string {
  const imports = [
    SIGN_IMPORT,
    "import { exactSignOfLoaded, loaded } from '../loaded-doubles.js';",
    "import { UNDECIDED } from '../verdict.js';",
    "import * as nearTies from './near-ties.js';",
  ];
  return file(imports, PREDICATES.map(definition));
}

/** The filter, small enough to be inlined, and the slow path in a function of its own. */
function definition({ kind, dimension, example }: (typeof PREDICATES)[number]): string {
  const filter = deriveFilter(kind, dimension);
  const name = kind + dimension;
  const points = pointsOf(kind, dimension).all.map((point) => axesOf(dimension).map((axis) => point + axis));
  const numbers = points.flat();
  const parameters = `(${numbers.map((number) => `${number}: number`).join(', ')}): Sign`;
  const comment = [
    '/**',
    ` * \`${kind}\` in dimension ${dimension} on plain numbers, right for every finite double.`,
    ` * @example ${name}(${example.join(', ')}); // 1`,
    ' * @throws GeometryError if a number is NaN or infinite',
    ' */',
  ];
  const isCertain = `det * det > ${filter.bound} + ${filter.floor} && ${filter.size} < ${filter.range}`;
  const test =
    name === 'orientation2' ? PLANE_ORIENTATION : [...filter.determinant, `if (${isCertain}) return ${filter.sign};`];
  const fast = block(`export function ${name}${parameters}`, [...test, `return ${name}Slowly(${numbers.join(', ')});`]);
  const slow = block(`function ${name}Slowly${parameters}`, [
    ...numbers.map((number, i) => `loaded[${i}] = ${number};`),
    `const verdict = nearTies.${name}(loaded);`,
    `return verdict === UNDECIDED ? exactSignOfLoaded(${dimension}, ${kind === 'inSphere'}) : verdict;`,
  ]);
  return [...comment, fast, '', slow].join('\n');
}
