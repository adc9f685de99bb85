import { expect, test } from 'vitest';
import { parseSimplices } from '../../src/io/simplices.js';
import { fixture } from './samples.js';

const ROWS = [
  [0, 1, 2],
  [2, 1, 3],
];

test.each(['simplices-int32.npy', 'simplices-int64.npy', 'simplices-savetxt.txt'])("SciPy's %s", (name) => {
  const rows = parseSimplices(fixture(name)) as number[][];
  expect(rows.map((row) => row.sort().join('')).sort()).toEqual(['012', '014', '023', '034']);
});

test.each([
  '2\n0 1 2 \n2 1 3 \n',
  'a,b,c\r\n0,1,2\r\n2,1,3',
  ',0,1,2\n0,0,1,2\n1,2,1,3',
  ',a,b,c\n0,0,1,2\n1,2,1,3',
  '# triangles\n0\t1\t2\n2\t1\t3',
  JSON.stringify(ROWS),
  JSON.stringify({ simplices: ROWS }),
])('rows: %j', (text) => {
  expect(parseSimplices(text)).toEqual(ROWS);
});

const flat = Uint32Array.from(ROWS.flat());
test.each([
  JSON.stringify([...flat]),
  JSON.stringify(flat),
  JSON.stringify({ triangles: flat }),
  String(flat),
  flat.join(' '),
  flat.join('\n'),
])('flat: %j', (text) => {
  expect(parseSimplices(text)).toEqual([...flat]);
});

test.each(['', '0\n', '[]', '{}'])('none: %j', (text) => {
  expect(parseSimplices(text)).toEqual([]);
});

test.each([
  ['3\n0 1 2\n2 1 3\n', /line 1: the count is "3"/],
  ['3\n0 1 2\n2 1 3\n0 1 2 3\n', /line 4: has 4 indices.*Qt/],
  ['0 1 2\n0.5 1 2', /line 2: "0.5" is not a whole number/],
  ['[[0, 1, null]]', /row 0: .*not a whole number/],
  ['{"faces": []}', /"simplices" or "triangles"/],
])('refused: %j', (text, message) => {
  expect(() => parseSimplices(text)).toThrow(message);
});
