import type { Space } from '../../../predicates/hyperbolic/space.js';
import { difference, inner } from '../projection.js';
import { Estimate } from '../toolbox/estimate.js';
import { type EstimatedVector, Estimator } from '../toolbox/estimator.js';
import type { HyperbolicView } from '../view.js';

/** A point of the unit Poincaré ball or of the half-space, whichever is the chart of the diagram's space. */
export type ChartPoint = readonly Estimate[];

export interface EstimatedVertex {
  readonly vector: EstimatedVector;
  readonly chartPoint: ChartPoint;
}

const { ONE, ZERO } = Estimate;
const HALF = Estimate.of(0.5);
const TWO = Estimate.of(2);
const ROOT_TWO = TWO.root();

/**
 * The filter for a diagram's coordinates: about 100 bits with an error bound, and `undefined` wherever that cannot
 * promise a double. It works in a conformal chart, where a hyperbolic sphere is a Euclidean one and nearby sites far
 * from the origin lose the fewest bits.
 */
export class EstimatedDiagram {
  private readonly view: HyperbolicView;
  private readonly target: Space;
  private readonly reader: Estimator;
  private readonly writer: Estimator;
  private readonly isBall: boolean;
  private readonly chartPoints = new Map<number, ChartPoint | undefined>();

  constructor(view: HyperbolicView, target: Space) {
    this.view = view;
    this.target = target;
    this.reader = new Estimator(view.space);
    this.writer = target === view.space ? this.reader : new Estimator(target);
    this.isBall = view.space.chart === 'ball';
  }

  chartPoint(site: number): ChartPoint | undefined {
    let point = this.chartPoints.get(site);
    if (!point) {
      point = this.isBall ? ballPoint(this.siteVector(site)) : this.halfspacePoint(site);
      this.chartPoints.set(site, point);
    }
    return point;
  }

  /** The hyperbolic centre of the Euclidean sphere, with centre c and radius R, through the sites of a face. */
  vertex(face: readonly number[]): EstimatedVertex | undefined {
    const first = this.chartPoint(face[0]);
    const offset = first && this.centerOffset(face, first);
    if (!first || !offset) return undefined;
    const center = first.map((value, axis) => value.plus(offset[axis]));
    // |c|² − R², without the two terms that cancel.
    const power = inner(first, first).plus(inner(first, offset).times(TWO));
    const [above, below] = [ONE.plus(power).times(HALF), ONE.minus(power).times(HALF)];
    const depth = this.isBall ? below : center[center.length - 1];
    const norm = depth.times(depth).minus(inner(offset, offset)).root();
    if (!norm.isPositive) return undefined;
    if (this.isBall) {
      const vector = { time: above, spatial: center, norm };
      return { vector, chartPoint: scaled(center, above.plus(norm).inverse()) };
    }
    const vector = { time: above, spatial: center.with(-1, ZERO.minus(below)), norm };
    return { vector, chartPoint: center.with(-1, norm) };
  }

  rowOf({ vector, chartPoint }: EstimatedVertex): number[] | undefined {
    const { target } = this;
    // The way through the vector would cancel |u|² again.
    if (!this.isBall && target.chart === 'halfspace' && target.model !== 'normal') return doubles(chartPoint);
    return this.writer.rowOf(vector, target);
  }

  /** What `bisectorEnds` gives, by the formula that it explains, in the disks that pictures are drawn from. */
  bisectorEnds(site: number, neighbor: number): number[][] | undefined {
    const { model, c } = this.target;
    if (model !== 'poincare' && model !== 'klein') return undefined;
    const [own, other] = [this.siteVector(site), this.siteVector(neighbor)];
    if (!own || !other) return undefined;
    const [w0, w1, w2] = difference(own.norm, [other.time, ...other.spatial], other.norm, [own.time, ...own.spatial]);
    const size = inner([w1, w2], [w1, w2]);
    const root = size.minus(w0.times(w0)).root();
    const factor = (c.n === c.d ? size : size.times(Estimate.ofRational(c).root())).inverse();
    const [from, to] = [root, ZERO.minus(root)].map((step) =>
      doubles(scaled(difference(w0, [w1, w2], step, [ZERO.minus(w2), w1]), factor)),
    );
    return factor.isPositive && from && to ? [from, to] : undefined;
  }

  /**
   * The Euclidean circumcentre minus the first site. A site at offset a asks for a·v = |a|²/2, and moving v along the
   * part of a that is orthogonal to the earlier sites meets that and keeps their conditions. A site with no such part
   * for certain is passed over.
   */
  private centerOffset(face: readonly number[], first: ChartPoint): Estimate[] | undefined {
    const parts: { part: Estimate[]; inverseSquare: Estimate }[] = [];
    let offset = first.map(() => ZERO);
    for (let i = 1; i < face.length && parts.length < first.length; i++) {
      const a = this.chartPoint(face[i])?.map((value, axis) => value.minus(first[axis]));
      if (!a) continue;
      let part = a;
      for (const earlier of parts) {
        part = difference(ONE, part, inner(part, earlier.part).times(earlier.inverseSquare), earlier.part);
      }
      const inverseSquare = inner(part, part).inverse();
      if (!inverseSquare.isPositive) continue;
      const excess = inner(a, offset).minus(inner(a, a).times(HALF));
      offset = difference(ONE, offset, excess.times(inverseSquare), part);
      parts.push({ part, inverseSquare });
    }
    return parts.length === first.length ? offset : undefined;
  }

  private siteVector(site: number): EstimatedVector | undefined {
    return this.reader.vectorOf(this.view.space, this.siteRow(site));
  }

  private halfspacePoint(site: number): ChartPoint {
    const row = this.siteRow(site);
    return this.view.space.model === 'normal' ? [row[0], row[1].times(ROOT_TWO)] : row;
  }

  private siteRow(site: number): Estimate[] {
    const { table } = this.view;
    // A view that computes its rows has an empty table.
    if (table.count === 0 || !table.isDoubles(site)) return this.view.row(site).map(Estimate.ofRational);
    const row: Estimate[] = [];
    for (let at = site * table.width; row.length < table.width; at++) row.push(Estimate.of(table.values[at]));
    return row;
  }
}

function ballPoint(vector: EstimatedVector | undefined): ChartPoint | undefined {
  return vector && scaled(vector.spatial, vector.time.plus(vector.norm).inverse());
}

function scaled(values: readonly Estimate[], factor: Estimate): Estimate[] {
  return values.map((value) => value.times(factor));
}

function doubles(values: readonly Estimate[]): number[] | undefined {
  const row = values.map((value) => value.toDouble());
  return row.some(Number.isNaN) ? undefined : row;
}
