import Big from 'big.js';
import type Fraction from 'fraction.js';
import { describe, GeometryError } from './errors.js';
import { asFraction } from './fractions.js';
import type { Sign } from './integer.js';
import { MAX_DIGITS } from './limits.js';
import * as integers from './linear-algebra.js';
import { type Point, readPoints } from './point-table.js';
import { commonDenominator, divide, type Rational, ratio } from './rational.js';
import { RootSum } from './root-sum.js';
import { roundToDouble } from './rounding.js';
import { type Scalar, toRational } from './scalar.js';

/**
 * The exact value of a scalar.
 * @example toFraction(0.1).toFraction(); // '3602879701896397/36028797018963968'
 * @throws GeometryError if the value is not a finite number
 */
export function toFraction(value: Scalar): Fraction {
  return asFraction(toRational(value));
}

/**
 * The nearest double, ties to even; ±Infinity beyond the largest.
 * @example toDouble('1/3'); // 0.3333333333333333
 */
export function toDouble(value: Scalar): number {
  return roundToDouble(toRational(value));
}

/**
 * The value rounded to so many significant digits, ties to even.
 * @example toDecimal('2/3', 5).toString(); // '0.66667'
 */
export function toDecimal(value: Scalar, digits: number): Big {
  if (!Number.isInteger(digits) || digits < 1 || digits > MAX_DIGITS) {
    const reason = `digits must be a whole number from 1 to ${MAX_DIGITS}, got ${describe(digits)}`;
    throw new GeometryError('bad-option', reason);
  }
  const { n, d } = toRational(value);
  const places = digits + 1 + d.toString().length;
  const scaled = n * 10n ** BigInt(places);
  // A last digit that marks the remainder keeps an inexact value off a tie.
  const remainderMark = scaled % d === 0n ? 0 : 1;
  return new Big(`${scaled / d}${remainderMark}e-${places + 1}`).prec(digits, Big.roundHalfEven);
}

/**
 * The exact determinant of a square matrix.
 * @example determinant([[1, 2], ['1/3', 1]]).toFraction(); // '1/3'
 */
export function determinant(matrix: ArrayLike<Point>): Fraction {
  const rows = readSquare(matrix).map(commonDenominator);
  const scale = rows.reduce((product, row) => product * row.denominator, 1n);
  return asFraction(ratio(integers.determinant(rows.map((row) => row.numerators)), scale));
}

/**
 * The exact x with matrix · x = rightSide, or null if the matrix is singular.
 * @example solve([[2, 0], [0, 3]], [1, 1]); // the fractions 1/2 and 1/3
 */
export function solve(matrix: ArrayLike<Point>, rightSide: Point): Fraction[] | null {
  const square = readSquare(matrix);
  const targets = readPoints([rightSide], square.length).row(0);
  const rows = square.map((row, i) => commonDenominator([...row, targets[i]]).numerators);
  const solution = integers.solve(
    rows.map((row) => row.slice(0, -1)),
    rows.map((row) => row[row.length - 1]),
  );
  return solution ? solution.numerators.map((n) => asFraction(ratio(n, solution.denominator))) : null;
}

/**
 * The exact sign of Σ coefficient · √radicand.
 * @example signOfRootSum([[1, 2], [1, 8], [-1, 18]]); // 0, as √2 + √8 = √18
 * @throws GeometryError if a radicand is negative
 */
export function signOfRootSum(terms: ArrayLike<readonly [coefficient: Scalar, radicand: Scalar]>): Sign {
  const table = readPoints(terms, 2);
  const coefficients: Rational[] = [];
  const roots: RootSum[] = [];
  for (let index = 0; index < table.count; index++) {
    const [coefficient, { n, d }] = table.row(index);
    if (n < 0n) throw new GeometryError('not-a-number', 'a negative radicand has no real square root', index);
    coefficients.push(divide(coefficient, ratio(d)));
    roots.push(RootSum.of(1n, n * d));
  }
  return RootSum.combine(commonDenominator(coefficients).numerators, roots).sign();
}

function readSquare(matrix: ArrayLike<Point>): Rational[][] {
  const table = readPoints(matrix);
  if (table.width !== table.count) {
    throw new GeometryError('bad-shape', `expected a square matrix, got ${table.count} rows of ${table.width}`);
  }
  return Array.from({ length: table.count }, (_, index) => table.row(index));
}
