import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  Big,
  determinant,
  Fraction,
  signOfRootSum,
  solve,
  toDecimal,
  toDouble,
  toFraction,
} from '../../kernel/index.js';
import { floorSqrt } from '../../kernel/integer.js';
import { cofactors } from '../../kernel/linear-algebra.js';
import { plainDeterminant, scaledInteger } from '../support/doubles.js';

const seeded = { seed: 1, numRuns: 300 };
const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
const square = fc
  .integer({ min: 1, max: 7 })
  .chain((n) => fc.array(fc.array(fc.bigInt(-2n, 2n), { minLength: n, maxLength: n }), { minLength: n, maxLength: n }));

describe('scalars', () => {
  test('a double is the fraction in its bits, and rounds back to itself', () => {
    fc.assert(
      fc.property(finite, (x) => {
        const { s, n, d } = toFraction(x);
        return (s * n) << 1074n === scaledInteger(x) * d && toDouble(toFraction(x)) === x;
      }),
      { ...seeded, examples: [[Number.MAX_VALUE], [1e307], [Number.MIN_VALUE], [0.5]] },
    );
  });

  test('decimals round as the language parses them', () => {
    const text = fc.tuple(fc.bigInt(1n, 10n ** 19n), fc.integer({ min: -345, max: 310 })).map(([m, e]) => `${m}e${e}`);
    fc.assert(
      fc.property(text, (decimal) => toDouble(decimal) === Number(decimal)),
      { ...seeded, numRuns: 2000 },
    );
  });

  test('ties go to even, also among subnormals and at overflow', () => {
    expect(toDouble(2n ** 53n + 1n)).toBe(2 ** 53);
    expect(toDouble(2n ** 53n + 3n)).toBe(2 ** 53 + 4);
    expect(toDouble(`1/${2n ** 1075n}`)).toBe(0);
    expect(toDouble(`3/${2n ** 1075n}`)).toBe(2 * Number.MIN_VALUE);
    expect(toDouble(2n ** 1024n - 2n ** 970n)).toBe(Infinity);
    expect(toDouble(2n ** 1024n - 2n ** 970n - 1n)).toBe(Number.MAX_VALUE);
  });

  test('every form of one number agrees', () => {
    for (const form of ['-0.125', '-.125', '-125e-3', '-1/8', new Fraction(-1n, 8n), new Big('-0.125'), -0.125]) {
      expect(toFraction(form).toFraction()).toBe('-1/8');
    }
    expect(toDecimal('2/3', 5).toString()).toBe('0.66667');
    expect(toDecimal('-1/8', 2).toString()).toBe('-0.12');
    expect(toDecimal('1250001/10000000', 2).toString()).toBe('0.13');
  });

  test.each([
    ['', 'not-a-number'],
    ['0x10', 'not-a-number'],
    [null, 'not-a-number'],
    ['1/0', 'not-finite'],
    ['NaN', 'not-finite'],
    ['1e999999999', 'limit-exceeded'],
    ['9'.repeat(10_001), 'limit-exceeded'],
  ])('bad scalar %# is refused', (value, code) => {
    expect(() => toFraction(value)).toThrow(expect.objectContaining({ code }));
  });
});

describe('integer algebra', () => {
  test('determinants and cofactors agree with expansion in minors', () => {
    fc.assert(
      fc.property(square, (matrix) => {
        const expected = plainDeterminant(matrix);
        const { s, n } = determinant(matrix);
        const byCofactors = cofactors(matrix.map((row) => row.slice(0, -1)));
        return s * n === expected && byCofactors.reduce((sum, c, i) => sum + c * matrix[i].at(-1), 0n) === expected;
      }),
      seeded,
    );
  });

  test('a solution satisfies its system, and a singular one has none', () => {
    fc.assert(
      fc.property(square, (matrix) => {
        const targets = matrix.map((_, i) => `${i + 1}/3`);
        const x = solve(matrix, targets);
        if (x === null) return plainDeterminant(matrix) === 0n;
        return matrix.every((row, i) =>
          row.reduce((sum, a, j) => sum.add(x[j].mul(a)), new Fraction(0)).equals(targets[i]),
        );
      }),
      seeded,
    );
  });

  test('integer roots are right at and beside squares', () => {
    fc.assert(
      fc.property(fc.bigInt(1n, 1n << 700n), fc.bigInt(0n, 699n), (big, shift) => {
        const root = (big >> shift) + 1n;
        return floorSqrt(root * root) === root && floorSqrt(root * root - 1n) === root - 1n;
      }),
      seeded,
    );
  });

  test('sums of roots have their exact sign', () => {
    const tie = [
      [1, 2],
      [1, 8],
      [-1, 18],
      [2, '3/4'],
      [-1, 3],
    ];
    expect(signOfRootSum(tie)).toBe(0);
    expect(signOfRootSum([...tie, ['1e-300', 5]])).toBe(1);
    // The square root is strictly concave.
    const n = 10n ** 60n;
    expect(signOfRootSum([-1n, 0n, 1n].map((step) => [step === 0n ? -2 : 1, n + step]))).toBe(-1);
  });
});
