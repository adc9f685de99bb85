import { readFileSync } from 'node:fs';

export const POINTS = [
  [0, 0],
  [0.5, 0.125],
  [-0.25, 0.375],
  [-0.375, -0.5],
  [0.125, -0.625],
];
export const LABELS = ['root', 'café', 'dog', 'cat', 'bird'];

export const fixture = (name: string) => new Uint8Array(readFileSync(new URL(`fixtures/${name}`, import.meta.url)));

/** One line for each point. */
export const lines = (line: (label: string, x: number, y: number, row: number) => string) =>
  POINTS.map(([x, y], row) => `${line(LABELS[row], x, y, row)}\n`).join('');

export const CSV = `name,x,y\n${lines((label, x, y) => `${label},${x},${y}`)}`;

export function word2vecBinary(labels: string[], recordEnd: string) {
  const records = POINTS.flatMap((point, row) => [
    Buffer.from(`${labels[row]} `),
    Buffer.from(Float32Array.from(point).buffer),
    Buffer.from(recordEnd),
  ]);
  return Buffer.concat([Buffer.from('5 2\n'), ...records]);
}

const bare = (separator: string) => lines((_, x, y) => `${x}${separator}${y}`);
const comma = (value: number) => String(value).replace('.', ',');
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

/** The same labelled points, saved in many ways. */
export const LABELLED: Record<string, string | Uint8Array> = {
  CSV,
  'no header': CSV.replace('name,x,y\n', ''),
  'byte-order mark': Buffer.from(`\uFEFF${CSV}`),
  'UTF-16': utf16(`\uFEFF${CSV}`),
  'UTF-16, big-endian': utf16(`\uFEFF${CSV}`).swap16(),
  'UTF-16 without a mark': utf16(CSV),
  'Windows-1252': Buffer.from(CSV, 'latin1'),
  CRLF: CSV.replaceAll('\n', '\r\n'),
  CR: CSV.replaceAll('\n', '\r'),
  'mixed line ends': CSV.replace('\n', '\r').replace('\n', '\r\n').trimEnd(),
  tabs: CSV.replaceAll(',', '\t'),
  'aligned with tabs': lines((label, x, y, row) => `${label}${'\t'.repeat(1 + (row % 2))}${x}\t${y}`),
  'a tab, then spaces': lines((label, x, y) => `${label}\t${x} ${y}`),
  'aligned with spaces': `# a remark\n#  name x y\n${lines((label, x, y) => `${label.padStart(9)}   ${x}  ${y} `)}# end\n`,
  'decimal commas': `sep=;\nname;x;y\n${lines((label, x, y) => `${label};${comma(x)};${comma(y)}`)}`,
  'decimal commas and tabs': lines((label, x, y) => `${label}\t${comma(x)}\t${comma(y)}`),
  'quoted decimal commas': lines((label, x, y) => `${label},"${comma(x)}","${comma(y)}"`),
  'quotes and stray spaces': lines((label, x, y) => ` "${label}" , "${x}",\u00a0${y} `),
  'Unicode minus': CSV.replaceAll('-', '−'),
  exponents: lines((label, x, y) => `${label},${x.toExponential()},${y.toExponential().toUpperCase()}`),
  title: `My points, second try\n\n${CSV}`,
  'padded title': `My points,,\n,,\n${CSV}`,
  'title of three words': `My five points\n${CSV.replaceAll(',', ' ')}`,
  'details above': `Exported,2024-01-31\nRows,5\n${CSV}`,
  'empty rows': `\n${CSV.replace('dog', ' \n,,\ndog')},,\n\n`,
  'trailing separators': CSV.replaceAll('\n', ',\n'),
  'trailing comments': lines((label, x, y) => `${label},${x},${y} # a remark, with a comma`),
  'trailing comments after spaces': lines((label, x, y) => `${label} ${x} ${y} # 1 remark`),
  'a code fence': `\`\`\`csv\n${CSV}\`\`\`\n`,
  'a second column of text': lines((label, x, y) => `${label},${x},${y},checked`),
  'label last': `x,y,species\n${lines((label, x, y) => `${x},${y},${label}`)}`,
  'pandas index': `,name,x,y\n${lines((label, x, y, row) => `${row},${label},${x},${y}`)}`,
  'pandas text index': `,0,1\n${lines((label, x, y) => `${label},${x},${y}`)}`,
  'R write.table': `"x" "y"\n${lines((label, x, y) => `"${label}" ${x} ${y}`)}`,
  word2vec: `5 2\n${lines((label, x, y) => `${label} ${x} ${y} `)}`,
  'word2vec in Windows-1252': Buffer.from(`5 2\n${lines((label, x, y) => `${label} ${x} ${y}`)}`, 'latin1'),
  'word2vec binary': word2vecBinary(LABELS, '\n'),
  'word2vec binary without newlines': word2vecBinary(LABELS, ''),
  'JSON arrays': JSON.stringify(POINTS.map((point, row) => [LABELS[row], ...point])),
  'JSON objects': JSON.stringify(
    POINTS.map(([x, y], row) => (row % 2 ? { y, x, id: LABELS[row] } : { id: LABELS[row], x, y })),
  ),
  'JSON Lines': lines((label, x, y) => JSON.stringify({ label, vector: [x, y] })),
  'JSON with labels beside the points': JSON.stringify({ points: POINTS, labels: LABELS }),
};

/** The same points without labels. */
export const UNLABELLED: Record<string, string | Uint8Array> = {
  commas: bare(','),
  'commas and spaces': bare(', '),
  spaces: bare(' '),
  'decimal commas and spaces': lines((_, x, y) => `${comma(x)} ${comma(y)}`),
  'decimal commas and semicolons': lines((_, x, y) => `${comma(x)};${comma(y)}`),
  'title, no header': `Points of the second run\n${bare(' ')}`,
  'pandas index': `,x,y\n${lines((_, x, y, row) => `${row},${x},${y}`)}`,
  'pandas index, saved twice': `,Unnamed: 0,x,y\n${lines((_, x, y, row) => `${row},${row},${x},${y}`)}`,
  'pandas defaults': `,0,1\n${lines((_, x, y, row) => `${row},${x},${y}`)}`,
  'R write.csv': `"","x","y"\n${lines((_, x, y, row) => `"${row + 1}",${x},${y}`)}`,
  Qhull: `2 rbox 5 D2\n5\n${bare(' ')}`,
  'Qhull without a remark': `2\n5\n${bare(' ')}`,
  'count line': `5\n${bare(' ')}`,
  JSON: JSON.stringify(POINTS, null, 1),
  'JSON below a comment': `// points\n${JSON.stringify(POINTS)}`,
  'JSON with a header': JSON.stringify([['x', 'y'], ...POINTS]),
  'numpy.savetxt': fixture('points-savetxt.txt'),
  ...Object.fromEntries(
    ['float32', 'float32-big', 'float64', 'float64-big', 'fortran', 'version3'].map((kind) => [
      `.npy ${kind}`,
      fixture(`points-${kind}.npy`),
    ]),
  ),
};
