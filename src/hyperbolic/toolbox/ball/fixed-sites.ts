import { abs, dot } from '../../../../kernel/integer.js';
import { ratio } from '../../../../kernel/rational.js';
import { approximateRoot } from '../../coordinates.js';
import { Estimate } from '../estimate.js';
import type { Sites } from '../sites.js';
import { unitVector } from '../unit-vector.js';
import type { RimScan } from './rim-scan.js';

/** The sites as unit vectors in fixed point: an integer n stands for n / 2^bits. Vectors are made on demand. */
export class FixedSites {
  readonly bits: bigint;
  readonly one: bigint;
  private readonly sites: Sites;
  private readonly scan: RimScan;
  private readonly vectors = new Map<number, bigint[]>();

  constructor(sites: Sites, scan: RimScan, bits: number) {
    this.bits = BigInt(bits);
    this.one = 1n << this.bits;
    this.sites = sites;
    this.scan = scan;
  }

  /** Time first. Each entry is off by less than 2 units. */
  vector(index: number): bigint[] {
    let vector = this.vectors.get(index);
    if (!vector) {
      const entries = unitVector(this.sites.vector(index), Number(this.bits) + this.scan.reach);
      vector = entries.map(({ n, d }) => (n << this.bits) / d);
      this.vectors.set(index, vector);
    }
    return vector;
  }

  /** The Lorentz product, rounded down. */
  product(a: readonly bigint[], b: readonly bigint[]): bigint {
    return (2n * a[0] * b[0] - dot(a, b)) >> this.bits;
  }

  /** Σ weights[i] · vector(indices[i]), rounded down. */
  combine(indices: readonly number[], weights: readonly bigint[]): bigint[] {
    const vectors = indices.map((index) => this.vector(index));
    return vectors[0].map((_, axis) => vectors.reduce((total, v, i) => total + v[axis] * weights[i], 0n) >> this.bits);
  }

  /** The sites that may be the farthest from a point, but for those that repeat the row of a `known` site. */
  shortlist(center: readonly bigint[], known: readonly number[]): number[] {
    const square = 2n * center[0] * center[0] - dot(center, center);
    const [time, ...spatial] = center.map((value) => Estimate.ofRational(ratio(value, abs(center[0]) || 1n)));
    const norm = square > 0n && Estimate.ofRational(approximateRoot(ratio(square, center[0] * center[0]), 120));
    const found = this.scan.shortlist(norm ? { time, spatial, norm } : undefined);
    return found.filter((index) => !known.some((other) => other <= index && this.sites.isSameRow(index, other)));
  }
}
