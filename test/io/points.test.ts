import { describe, expect, test } from 'vitest';
import { GeometryError } from '../../kernel/errors.js';
import type { ParseOptions } from '../../src/io/options.js';
import { parsePoints } from '../../src/io/points.js';
import { CSV, fixture, LABELLED, LABELS, lines, POINTS, UNLABELLED, word2vecBinary } from './samples.js';

describe('one table, saved in many ways', () => {
  test.each(Object.entries(LABELLED))('with labels: %s', (_, content) => {
    expect(parsePoints(content)).toMatchObject({ points: POINTS, labels: LABELS });
  });

  test.each(Object.entries(UNLABELLED))('without labels: %s', (_, content) => {
    expect(parsePoints(content)).toMatchObject({ points: POINTS, labels: undefined });
  });

  test('bytes in the middle of a buffer, and an ArrayBuffer', () => {
    const bytes = fixture('points-float64.npy');
    expect(parsePoints(Uint8Array.from([1, 2, 3, ...bytes]).subarray(3)).points).toEqual(POINTS);
    expect(parsePoints(bytes.buffer).points).toEqual(POINTS);
  });
});

describe('labels', () => {
  const labelsOf = (content: string | Uint8Array, options?: ParseOptions) => parsePoints(content, options).labels;

  test('word2vec labels may be numbers, # or a quote', () => {
    const words = ['12', '#', '"', ',', '0.5'];
    const text = `5 2\n${lines((_, x, y, row) => `${words[row]} ${x} ${y}`)}`;
    expect(parsePoints(text)).toMatchObject({ points: POINTS, labels: words });
    expect(parsePoints(word2vecBinary(words, ''))).toMatchObject({ points: POINTS, labels: words });
    expect(parsePoints('2 2\n7 0.1 0.2\n9 0.3 0.4\n')).toMatchObject({ labels: ['7', '9'], format: 'word2vec text' });
  });

  test('names mixed with numeric ids', () => {
    expect(labelsOf('7 0.1 0.2\n8 0.3 0.4\nhub 0.5 0.6\n')).toEqual(['7', '8', 'hub']);
  });

  test('a number inside a label is no coordinate', () => {
    expect(labelsOf('site 1\t0.1\t0.2\nsite 2\t0.3\t0.4\n')).toEqual(['site 1', 'site 2']);
    expect(labelsOf('site 1,0.1,0.2\nsite 2,0.3,0.4\n')).toEqual(['site 1', 'site 2']);
    expect(labelsOf('site 1000,1,2\nsite 2000,3,4\n')).toEqual(['site 1000', 'site 2000']);
    expect(labelsOf('Apollo 11 crew,1,2\nApollo 12 crew,3,4\n')).toEqual(['Apollo 11 crew', 'Apollo 12 crew']);
  });

  test('quotes hold separators, quotes, # and line ends', () => {
    expect(labelsOf('"a, ""b""",1,2\n"#c",3,4\n"d\r\ne",5,6\n5" disk,7,8')).toEqual([
      'a, "b"',
      '#c',
      'd\ne',
      '5" disk',
    ]);
    expect(labelsOf('"big dog" 1 2\n" 3 4\n')).toEqual(['big dog', '"']);
  });

  test('a label that begins with a bracket is not JSON', () => {
    expect(labelsOf('[unknown],1,2\n[pad],3,4')).toEqual(['[unknown]', '[pad]']);
  });

  test('code pages', () => {
    expect(labelsOf(Buffer.from('\x80\x92,1,2', 'latin1'))).toEqual(['€’']);
    expect(labelsOf(Buffer.from('\xb9\xb7,1,2', 'latin1'), { encoding: 'gbk' })).toEqual(['狗']);
  });

  test('a long numeric id in JSON keeps its digits', () => {
    expect(labelsOf('[[12345678901234567891, 0.5, 0.5]]', { label: 1 })).toEqual(['12345678901234567891']);
  });

  test('a pandas index that is more than the row number is kept', () => {
    expect(labelsOf(',x,y\n4,1,2\n9,3,4')).toEqual(['4', '9']);
    expect(labelsOf(',x,y\n0.5,1,2\n0.75,3,4')).toEqual(['0.5', '0.75']);
  });
});

describe('columns and numbers', () => {
  test('by name in any case, by position, by range, and in the order asked', () => {
    const swapped = POINTS.map(([x, y]) => [y, x]);
    expect(parsePoints(CSV, { columns: ['Y', 'x'] })).toMatchObject({ points: swapped, labels: LABELS });
    expect(parsePoints(CSV, { columns: [3, '2'] }).points).toEqual(swapped);
    expect(parsePoints(CSV, { columns: ['2-'] }).columns).toEqual({ coordinates: [2, 3], label: 1 });
    expect(parsePoints(LABELLED['aligned with spaces'], { columns: ['y', 'x'] }).points).toEqual(swapped);
  });

  test('weights are no coordinate, and unused columns may hold anything', () => {
    expect(parsePoints('x,w,y\n1,-2,3', { weights: 'w' })).toMatchObject({ points: [[1, 3]], weights: [-2] });
    expect(parsePoints('x,y,z\n1,2,NaN\n3,4,\n', { columns: [1, 2] }).points.flat()).toEqual([1, 2, 3, 4]);
  });

  test('a decimal is the nearest double unless exact is asked for; a fraction is always exact', () => {
    expect(parsePoints('0.1,1/3').points).toEqual([[0.1, '1/3']]);
    expect(parsePoints('0,1;−1e400', { exact: true }).points).toEqual([['0.1', '-1e400']]);
    expect(parsePoints('[[0.10000000000000000001, 2]]', { exact: true }).points).toEqual([
      ['0.10000000000000000001', '2'],
    ]);
  });

  test.each([
    ['3 1\n0 0\n1 0\n0 1\n', [3, 1, 0, 0, 1, 0, 0, 1]],
    ['2 2\n0 0\n1 0\n', [2, 2, 0, 0, 1, 0]],
    ['2\n2\n5\n7\n', [2, 2, 5, 7]],
    ['1,2\n3,4\n', [1, 2, 3, 4]],
    ['0 1\n', [0, 1]],
    ['0 2\n', [0, 2]],
    ['0 1\n# remark\n9 6\n', [0, 1, 9, 6]],
  ])('integers that look like a count line or a decimal comma stay points: %j', (text, flat) => {
    expect(parsePoints(text).points.flat()).toEqual(flat);
  });

  test.each(['', '\n', '# nothing\n', 'x,y\n', '[]'])('no rows is valid: %j', (text) => {
    expect(parsePoints(text, { columns: ['x', 'y'] })).toMatchObject({
      points: [],
      warnings: ['there are no data rows'],
    });
  });

  test('the header can be declared', () => {
    expect(parsePoints('0,1\n0.5,0.25', { header: true }).points).toEqual([[0.5, 0.25]]);
    expect(() => parsePoints('x,y\n0.5,0.25', { header: false })).toThrow(/line 1 .*"x" is not a number/);
  });
});

describe('guesses are reported', () => {
  test.each([
    [LABELLED.title, /line 1: skipped as a title/],
    [LABELLED['Windows-1252'], /read as windows-1252.*--encoding/],
    [LABELLED['empty rows'], /line 6 .* and 1 more: skipped as empty/],
    [LABELLED['pandas index'], /column 1 was left out as a row index/],
    [`${CSV}#ff0000,0.1,0.2\n`, /line 7 .*skipped as a comment/],
    [`${CSV}Total,0,-0.625\n`, /line 7 .*row of totals/],
    ['"a,0.1,0.2\nb",0.3,0.4\n', /line 1 .*runs on into the next line/],
    [lines((_, x, y, row) => `${row},${x + 0.01},${y + 0.01}`), /column 1 looks like an id.*--label 1/],
    [LABELLED['a second column of text'], /left out as text: column 4/],
    ['1e-400,0\n', /"1e-400" is 0 as a double/],
    ['[{"x": 1, "note": "odd"}, {"x": 2}, {"x": 3}]', /most rows lack: "note"/],
    ['y,x\n1,2\n', /--columns x,y/],
    ['0,1\n0.5,0.25\n', /line 1 was read as a point.*--header/],
    ['2 2\n0.5 0.25\n0.1 0.3\n', /line 1: read as a point/],
  ])('%#', (content, warning) => {
    expect(parsePoints(content).warnings.join('\n')).toMatch(warning);
  });

  test('and a clean file has none', () => {
    expect(parsePoints(CSV).warnings).toEqual([]);
  });
});

describe('refusals name the place and the cause', () => {
  const hyperboloid = (c: number) => POINTS.map(([x, y]) => [Math.sqrt(1 / c + x * x + y * y), x, y]);
  const refusals: [string | Uint8Array, RegExp, ParseOptions?][] = [
    [CSV.replace('0.5,', 'NaN,'), /^line 3 \(row 1\): column 2 \("x"\): NaN is not a finite/],
    ['a,,\nb,1,2\nc,3,4', /^line 1 .*missing/],
    ['x,y\nabc,def\n1,2\n3,4', /^line 2 .*second header/],
    ['0,0\n1,0\nabc,1\n', /^line 3 .*"abc" is not a number.*--label 1/],
    ['ca. 0.5,0.1\n0.2,0.3\n0.4,0.1', /^line 1 .*not a number/],
    ['(0.5),0.1\n(0.2),0.3', /^line 1 .*"\(0.5\)" is not a number/],
    ['x,y\n0.1,abc', /^line 2 .*not a number/],
    ['#N/A,0.1\n0.2,0.3', /^line 1 .*#N\/A/],
    ['0x10,1\n1,2\n3,4', /^line 1 .*0x10/],
    ['1,2\n3,4,5\n6,7,8', /^line 1 .*2 fields where the table has 3/],
    ['1,2\n3,4\n5', /^line 3 .*1 field where the table has 2/],
    ['1,2\n3\n4\n5', /^line 1: "1,2" may be two fields/],
    ['a 1 2\nbig dog 3 4\nc 5 6', /^line 2 .*double quotes/],
    ['x,y\n0,5,0,25\n1,5,2,25', /^line 1: the header has 2 fields.*semicolons/],
    ['"1,234","2,500"\n"3,000",7', /^line 1: the comma in "1,234" may be/],
    ['0,5;1\n1.234;2', /^line 2: "1.234" has a decimal point/],
    ['a,1,2,red\nb,3,4,blue\nc,5,6,7', /--columns 2,3/],
    ['0.5cm,1,2\n0.25cm,3,4', /"0.5cm" is not a number/],
    ['0.5|0.25', /^line 1: no number can be read/],
    ['[{"x": 1}, {"x": 1, "y": 2}, {"x": 3, "y": 4}]', /^row 0: column 2 .*missing/],
    ['1e400,1', /--exact/],
    ['1/0,1', /^line 1 .*not a finite/],
    ['3 2\na 1 2\nb 3 4\n', /^line 1: announces 3 rows, but the file has 2/],
    ['2\n3\n1 2\n3 4\n', /^line 2: announces 3 rows/],
    [word2vecBinary(LABELS, '').subarray(0, -1), /cut short/],
    [fixture('points-float64.npy').subarray(0, -8), /cut short/],
    [fixture('refused-complex.npy'), /"<c16" is not read/],
    [fixture('refused-three-axes.npy'), /shape \(1, 5, 2\)/],
    [Buffer.from('PK\x03\x04...'), /\.npz/],
    ['[[[0, 0], [1, 1]], [[2, 2], [3, 3]]]', /an array of length 2/],
    ['[0.1, 0.2]', /flat JSON array/],
    ['[[1, 2],\n[3 4]]', /^line 2: not valid JSON/],
    ['[[1, 2], [NaN, 4]]', /^row 1: .*NaN/],
    ['[{"x": 1, "y": 2}, {"x": 1, "y": 2, "z": 3}]', /^row 1: has 3 fields/],
    ['{"x": [1, 2], "y": [3, 4]}', /keys are "x", "y"/],
    [CSV, /no column is named "z": the header has "name", "x", "y"/, { columns: ['x', 'z'] }],
    [CSV, /no column 0.*numbered from 1/, { columns: [0, 1] }],
    [CSV, /chosen twice/, { columns: ['x', 2] }],
    [CSV, /unknown encoding/, { encoding: 'klingon' }],
    [
      `id,x,y\n${lines((_, x, y, row) => `${row},${x},${y}`)}`,
      /^line 3 .*looks like an id.*--label 1/,
      { model: 'poincare' },
    ],
    ['1 2.5 0.1\n2 3.5 0.2\n3 1.5 0.3', /polar row.*--label 1/, { model: 'polar' }],
    [
      hyperboloid(1)
        .map(([t, x, y]) => [x, y, t])
        .join('\n'),
      /--columns 3,1,2/,
      { model: 'hyperboloid' },
    ],
    [hyperboloid(4).join('\n'), /--curvature -4$/, { model: 'hyperboloid' }],
    [hyperboloid(1).join('\n'), /--model hyperboloid/, { model: 'poincare' }],
    ['0.1,0.2\n0,1\n0.3,0.1', /^line 2 .*float32/, { model: 'poincare' }],
    ['2,2\n3,3', /no other row is valid/, { model: 'klein', skipInvalid: true }],
  ];
  test.each(refusals.map(([content, message, options]) => ({ content, message, options })))('$message', (each) => {
    const read = () =>
      parsePoints(typeof each.content === 'string' ? Buffer.from(each.content) : each.content, each.options);
    expect(read).toThrow(GeometryError);
    expect(read).toThrow(each.message);
  });

  test('a row far below the sample is held to its layout', () => {
    const many = '1,2,\n'.repeat(20_000);
    expect(() => parsePoints(`${many}1,2,3\n`)).toThrow(/^line 20001 /);
  });
});

test('skipInvalid lists the rows at fault and keeps the numbering', () => {
  const text = 'name,x,y\na,2,0\nb,0.1,0.2\nc,NaN,0\nd,0.3\n\ne,1/3,0\n';
  const file = parsePoints(text, { model: 'poincare', skipInvalid: true });
  expect(file).toMatchObject({
    rows: [1, 4],
    labels: ['b', 'e'],
    points: [
      [0.1, 0.2],
      ['1/3', 0],
    ],
  });
  expect(file.skipped.map(({ row, line }) => [row, line])).toEqual([
    [0, 2],
    [2, 4],
    [3, 5],
  ]);
});
