import { dot, type Sign } from '../kernel/integer.js';
import { type Point, PointTable } from '../kernel/point-table.js';
import { commonDenominator, type Rational, ZERO } from '../kernel/rational.js';
import type { Scalar } from '../kernel/scalar.js';
import type { LiftedRow, SiteSource } from './site-source.js';
import { ROUNDOFF } from './verdict.js';

/** Points of Euclidean space, with or without weights. */
export class EuclideanSource implements SiteSource {
  readonly dimension: number;
  readonly table: PointTable;
  readonly rootColumn = -1;
  weightTable: PointTable | undefined;

  constructor(table: PointTable, weightTable?: PointTable) {
    this.dimension = table.width;
    this.table = table;
    this.weightTable = weightTable;
  }

  get coordinates(): Float64Array {
    return this.table.values;
  }

  get weights(): Float64Array | undefined {
    return this.weightTable?.values;
  }

  get blur(): number {
    return this.table.allDoubles && (this.weightTable?.allDoubles ?? true) ? 0 : ROUNDOFF;
  }

  weight(index: number): Rational {
    return this.weightTable?.row(index)[0] ?? ZERO;
  }

  lift(index: number): LiftedRow {
    const { numerators, denominator } = commonDenominator(this.table.row(index));
    const { n, d } = this.weight(index);
    const factor = denominator * d;
    const lift = dot(numerators, numerators) * d - n * denominator * denominator;
    return { entries: [denominator * factor, ...numerators.map((x) => x * factor), lift], radicand: 0n };
  }

  /** Lexicographic, which is what keeps a point that is lifted exactly onto a face hidden. */
  compare(a: number, b: number): Sign {
    return this.table.compareRows(a, b) || (this.weightTable?.compareRows(a, b) ?? 0);
  }

  push(point: Point, weight?: Scalar): void {
    this.table.push(point);
    if (weight === undefined && !this.weightTable) return;
    const weightTable = this.weightTable ?? PointTable.zeros(1, this.table.count - 1);
    try {
      weightTable.push([weight === undefined ? 0 : weight]);
    } catch (error) {
      this.table.pop();
      throw error;
    }
    this.weightTable = weightTable;
  }

  pop(): void {
    this.table.pop();
    this.weightTable?.pop();
  }
}
