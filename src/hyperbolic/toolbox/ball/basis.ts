import { dot } from '../../../../kernel/integer.js';
import type { FixedSites } from './fixed-sites.js';

/** Independent sites with an approximate inverse of their Gram matrix G, which one site updates in quadratic time. */
export class Basis {
  readonly indices: number[] = [];
  inverse: bigint[][] = [];
  private readonly fixed: FixedSites;

  constructor(fixed: FixedSites) {
    this.fixed = fixed;
  }

  /** The λ with Gλ = 1. */
  weights(): bigint[] {
    return this.inverse.map((row) => row.reduce((total, value) => total + value));
  }

  /** The Lorentz products of a site with the members. */
  products(index: number): bigint[] {
    const vector = this.fixed.vector(index);
    return this.indices.map((member) => this.fixed.product(this.fixed.vector(member), vector));
  }

  /** G⁻¹ · products: the coefficients of a site's projection onto the span of the members. */
  coefficients(products: readonly bigint[]): bigint[] {
    return this.inverse.map((row) => dot(row, products) >> this.fixed.bits);
  }

  /** @param complement the Schur complement 1 − products · coefficients, which is not zero */
  add(index: number, coefficients: readonly bigint[], complement: bigint): void {
    const { bits, one } = this.fixed;
    const border = [...coefficients, -one];
    const scaled = border.map((value) => (value << bits) / complement);
    this.inverse = border.map((value, i) =>
      scaled.map((other, j) => (this.inverse[i]?.[j] ?? 0n) + ((value * other) >> bits)),
    );
    this.indices.push(index);
  }

  /** Returns false, and changes nothing, where the precision has run out. */
  drop(position: number): boolean {
    const { bits } = this.fixed;
    const pivotRow = this.inverse[position];
    if (pivotRow[position] === 0n || this.indices.length === 1) return false;
    const scaled = pivotRow.map((value) => (value << bits) / pivotRow[position]);
    this.inverse = this.inverse
      .toSpliced(position, 1)
      .map((row) => row.map((value, j) => value - ((row[position] * scaled[j]) >> bits)).toSpliced(position, 1));
    this.indices.splice(position, 1);
    return true;
  }
}
