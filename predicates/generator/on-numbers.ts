import { axesOf, deriveFilter, pointsOf } from './filter.js';
import { block, file } from './text.js';

/** The public predicates on plain numbers, each with the function of robust-predicates behind it and that one's sign. */
const PREDICATES = [
  { kind: 'orientation', dimension: 2, expansion: '-orient2d', example: [0, 0, 1, 0, 0, 1] },
  { kind: 'orientation', dimension: 3, expansion: '-orient3d', example: [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1] },
  { kind: 'inSphere', dimension: 2, expansion: 'incircle', example: [0, 0, 4, 0, 0, 4, 1, 1] },
  { kind: 'inSphere', dimension: 3, expansion: 'insphere', example: [0, 0, 0, 4, 0, 0, 0, 4, 0, 0, 0, 4, 1, 1, 1] },
] as const;

export function predicatesOnNumbers(): string {
  const imports = [
    "import { incircle, insphere, orient2d, orient3d } from 'robust-predicates';",
    "import type { Sign } from '../../kernel/integer.js';",
    "import { inSphere, orientation } from '../any-dimension.js';",
    "import { suitsExpansions } from '../expansions.js';",
  ];
  return file(imports, PREDICATES.flatMap(definitions));
}

/** The filter, small enough to be inlined, and the slow path in a function of its own. */
function definitions({ kind, dimension, expansion, example }: (typeof PREDICATES)[number]): string[] {
  const filter = deriveFilter(kind, dimension);
  const name = kind + dimension;
  const points = pointsOf(kind, dimension).all.map((point) => axesOf(dimension).map((axis) => point + axis));
  const numbers = points.flat();
  const parameters = `(${numbers.map((number) => `${number}: number`).join(', ')}): Sign`;
  const rows = points.map((point) => `[${point.join(', ')}]`);
  const simplex = `[${rows.slice(0, dimension + 1).join(', ')}]`;
  const comment = [
    '/**',
    ` * \`${kind}\` in dimension ${dimension} on plain numbers, right for every finite double.`,
    ` * @example ${name}(${example.join(', ')}); // 1`,
    ' * @throws GeometryError if a number is NaN or infinite',
    ' */',
  ];
  const fast = block(`export function ${name}${parameters}`, [
    ...filter.determinant,
    `if (det * det > ${filter.bound} + ${filter.floor} && ${filter.size} < ${filter.range}) return ${filter.sign};`,
    `return ${name}Slowly(${numbers.join(', ')});`,
  ]);
  const slow = block(`function ${name}Slowly${parameters}`, [
    `if (${numbers.map((number) => `suitsExpansions(${number})`).join(' && ')}) {`,
    `  const det = ${expansion}(${numbers.join(', ')});`,
    '  return det > 0 ? 1 : det < 0 ? -1 : 0;',
    '}',
    `return ${kind}(${[simplex, ...rows.slice(dimension + 1)].join(', ')});`,
  ]);
  return [[...comment, fast].join('\n'), slow];
}
