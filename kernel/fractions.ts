import Fraction from 'fraction.js';
import type { Rational } from './rational.js';

/** The public form of an exact number. Built from integers, because fraction.js rounds a double. */
export function asFraction({ n, d }: Rational): Fraction {
  return new Fraction(n, d);
}
