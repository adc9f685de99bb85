import { abs, exactSqrt, floorSqrt, type Sign, signOf } from './integer.js';
import { divide, type Rational, ratio } from './rational.js';
import { roundToDouble } from './rounding.js';

interface Term {
  readonly coefficient: bigint;
  readonly radicand: bigint;
}

/** An exact real number Σ qᵢ√rᵢ, with integers qᵢ and rᵢ > 0. Immutable. */
export class RootSum {
  /** No coefficient is zero and no radicand appears twice. */
  private readonly terms: readonly Term[];

  private constructor(terms: readonly Term[]) {
    this.terms = terms;
  }

  /** coefficient · √radicand, for radicand ≥ 0. */
  static of(coefficient: bigint, radicand = 1n): RootSum {
    return new RootSum(coefficient === 0n || radicand === 0n ? [] : [{ coefficient, radicand }]);
  }

  /** Σ coefficients[i] · values[i]. */
  static combine(coefficients: readonly bigint[], values: readonly RootSum[]): RootSum {
    const terms: Term[] = [];
    values.forEach((value, i) => {
      for (const { coefficient, radicand } of value.terms) gather(terms, coefficient * coefficients[i], radicand);
    });
    return new RootSum(terms);
  }

  plus(other: RootSum): RootSum {
    return RootSum.combine([1n, 1n], [this, other]);
  }

  minus(other: RootSum): RootSum {
    return RootSum.combine([1n, -1n], [this, other]);
  }

  times(other: RootSum | bigint): RootSum {
    if (typeof other === 'bigint') return RootSum.combine([other], [this]);
    const terms: Term[] = [];
    for (const a of this.terms) {
      for (const b of other.terms) {
        const product = a.coefficient * b.coefficient;
        if (a.radicand === b.radicand) gather(terms, product * a.radicand, 1n);
        else gather(terms, product, a.radicand * b.radicand);
      }
    }
    return new RootSum(terms);
  }

  sign(): Sign {
    const { terms } = this;
    if (terms.length === 0) return 0;
    const first = signOf(terms[0].coefficient);
    if (terms.every((term) => signOf(term.coefficient) === first)) return first;
    if (terms.length === 2) {
      const [a, b] = terms.map(({ coefficient, radicand }) => coefficient * abs(coefficient) * radicand);
      return signOf(a + b);
    }
    return signOf(this.approximate(0).n);
  }

  /** A rational within a relative 2^−bits of the value, and of the same sign. Exact for an integer, zero included. */
  approximate(bits: number): Rational {
    let mayBeZero = true;
    for (let precision = BigInt(bits + 32); ; precision *= 2n) {
      // Each integer root is short by less than 1, so the sum is off by less than `slack`.
      let sum = 0n;
      let slack = 0n;
      for (const { coefficient, radicand } of this.terms) {
        sum += coefficient * (radicand === 1n ? 1n << precision : floorSqrt(radicand << (2n * precision)));
        if (radicand !== 1n) slack += abs(coefficient);
      }
      if (abs(sum) >= slack + (slack << BigInt(bits))) return { n: sum, d: 1n << precision };
      if (mayBeZero && this.toRational()?.n === 0n) return ratio(0n);
      mayBeZero = false;
    }
  }

  /**
   * The value, if it is rational. Roots whose radicands multiply to a square are rational multiples of each other,
   * and the classes so formed are linearly independent over the rationals (Besicovitch 1940).
   */
  toRational(): Rational | undefined {
    // A class stands for total · √radicand / radicand.
    const classes = [{ radicand: 1n, total: 0n }];
    for (const { coefficient, radicand } of this.terms) {
      const joined = classes.some((kin) => {
        const root = exactSqrt(kin.radicand * radicand);
        if (root !== undefined) kin.total += coefficient * root;
        return root !== undefined;
      });
      if (!joined) classes.push({ radicand, total: coefficient * radicand });
    }
    return classes.every((kin, i) => i === 0 || kin.total === 0n) ? ratio(classes[0].total) : undefined;
  }
}

function gather(terms: Term[], coefficient: bigint, radicand: bigint): void {
  if (coefficient === 0n) return;
  const at = terms.findIndex((term) => term.radicand === radicand);
  if (at < 0) terms.push({ coefficient, radicand });
  else if (terms[at].coefficient === -coefficient) terms.splice(at, 1);
  else terms[at] = { coefficient: terms[at].coefficient + coefficient, radicand };
}

/** numerator / denominator to a relative 2^−bits. The denominator is not zero. */
export function approximateQuotient(numerator: RootSum, denominator: RootSum, bits: number): Rational {
  return divide(numerator.approximate(bits + 2), denominator.approximate(bits + 2));
}

/** numerator / denominator as a double, within 0.501 ulp; correctly rounded where neither holds a root. */
export function quotientToDouble(numerator: RootSum, denominator: RootSum): number {
  return roundToDouble(approximateQuotient(numerator, denominator, 64));
}
