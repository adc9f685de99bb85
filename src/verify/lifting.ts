import { dot, type Sign, signOf } from '../../kernel/integer.js';
import { cofactors, determinant } from '../../kernel/linear-algebra.js';
import { commonDenominator, type Rational } from '../../kernel/rational.js';
import { RootSum } from '../../kernel/root-sum.js';
import { equalRuns } from './runs.js';

/** Where rows hold a square root: the true row of point i is rows[i] + √radicands[i] · direction. */
export interface Roots {
  readonly direction: readonly bigint[];
  readonly radicands: readonly bigint[];
}

/** A positive multiple of (1, x, |x|² − weight), in integers. */
export function liftPoint(point: readonly Rational[], weight: Rational): bigint[] {
  const { numerators, denominator } = commonDenominator(point);
  const [unit, factor] = [denominator * denominator, denominator * weight.d];
  const height = dot(numerators, numerators) * weight.d - weight.n * unit;
  return [unit * weight.d, ...numerators.map((value) => value * factor), height];
}

/** Points lifted to a paraboloid. Every question about them is the sign of a minor of their rows. */
export class Lifting {
  /** The indices in use, ascending. */
  readonly points: readonly number[];
  /** By index: a positive multiple of (1, x, height). */
  readonly rows: readonly (readonly bigint[])[];
  /** Column 0 and as many axes as the points span. Dropping the other axes is one-to-one on their affine hull. */
  readonly columns: number[] = [];
  private readonly liftedColumns: number[];
  private readonly roots: Roots | undefined;

  constructor(points: readonly number[], rows: readonly (readonly bigint[])[], roots?: Roots) {
    this.points = points;
    this.rows = rows;
    this.roots = roots;
    const height = points.length === 0 ? 0 : rows[points[0]].length - 1;
    const unused = Array.from({ length: height }, (_, column) => column);
    const basis: number[] = [];
    for (const point of points) {
      const at = unused.findIndex((column) => this.minor([...basis, point], [...this.columns, column]) !== 0);
      if (at < 0) continue;
      basis.push(point);
      this.columns.push(unused.splice(at, 1)[0]);
    }
    this.columns.sort((a, b) => a - b);
    this.liftedColumns = [...this.columns, height];
  }

  /** −1 where there is no point. */
  get affineDimension(): number {
    return this.columns.length - 1;
  }

  orientation(simplex: readonly number[]): Sign {
    return this.minor(simplex, this.columns);
  }

  /** The simplex's orientation if the lifted point is above the lifted simplex, the opposite if below, 0 if level. */
  height(simplex: readonly number[], point: number): Sign {
    return this.minor([...simplex, point], this.liftedColumns);
  }

  /** By index, the first of the points equal to it. Rows that are proportional without their roots are so with them. */
  firstTwins(): number[] {
    const { points, rows } = this;
    const first: number[] = new Array(rows.length);
    const compare = (i: number, j: number): number => {
      const [a, b] = [rows[points[i]], rows[points[j]]];
      for (let column = 1; column < a.length; column++) {
        const [left, right] = [a[column] * b[0], b[column] * a[0]];
        if (left !== right) return left < right ? -1 : 1;
      }
      return 0;
    };
    for (const run of equalRuns(points.length, compare)) for (const i of run) first[points[i]] = points[run[0]];
    return first;
  }

  private minor(points: readonly number[], columns: readonly number[]): Sign {
    const { rows, roots } = this;
    const matrix = points.map((point) => columns.map((column) => rows[point][column]));
    if (!roots) return signOf(determinant(matrix));
    // det(A + ρ·direction) = det [[A, −ρ], [direction, 1]], expanded along its last column.
    const factors = cofactors([...matrix, columns.map((column) => roots.direction[column])]);
    const lastColumn = [...points.map((point) => RootSum.of(-1n, roots.radicands[point])), RootSum.of(1n)];
    return RootSum.combine(factors, lastColumn).sign();
  }
}
