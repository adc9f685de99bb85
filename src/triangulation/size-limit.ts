import { describe, GeometryError } from '../../kernel/errors.js';
import type { Sites } from '../../predicates/sites.js';
import type { Mesh } from './mesh.js';
import { TupleTable } from './tuple-table.js';

/** Bytes that a corner costs at the peak: the mesh with its hull, a copy while it grows, and the output. */
const BYTES_PER_CORNER = 32;
const MEMORY_BUDGET = 4e9;
/** Positions in a mesh are 32-bit integers, and the hull can have as many simplices again. */
const MAX_CORNERS = 2 ** 30;
/** Smaller samples are quick to outgrow, and say too little about the trend. */
const SMALLEST_TELLING_SAMPLE = 50_000;
/** How far a forecast must exceed the limit before it alone refuses the input. */
const FORECAST_MARGIN = 1.5;

export function readMaxSimplices(maxSimplices: number | undefined): number | undefined {
  if (maxSimplices === undefined || (typeof maxSimplices === 'number' && maxSimplices >= 0)) return maxSimplices;
  throw new GeometryError('bad-option', `maxSimplices must be a number from 0, got ${describe(maxSimplices)}`);
}

interface Sample {
  readonly sites: number;
  readonly simplices: number;
}

/** Watches the number of finite simplices, and refuses early what will not fit. */
export class SizeLimit {
  readonly maxSimplices: number;
  private readonly maxFaces: number;
  private readonly rank: number;
  private sample: Sample = { sites: 0, simplices: 0 };
  private distinctCounts: Int32Array | undefined;
  private nextCount: number;

  constructor(rank: number, maxSimplices: number | undefined) {
    const usual = Math.floor(MEMORY_BUDGET / BYTES_PER_CORNER / (rank + 1));
    this.rank = rank;
    this.maxSimplices = Math.min(maxSimplices ?? usual, Math.floor(MAX_CORNERS / (rank + 1)));
    this.maxFaces = 2 * Math.max(usual, this.maxSimplices);
    this.nextCount = this.maxSimplices;
  }

  check(count: number): void {
    if (count > this.maxSimplices) this.refuse(`there are at least ${format(count)} simplices`);
  }

  /** A few simplices of a high dimension have more faces than any memory holds. */
  checkFaces(count: number): void {
    if (count > this.maxFaces) this.refuse(`the simplices have at least ${format(count)} faces of one dimension`);
  }

  /** Before going through all lower faces of `count` simplices of this dimension, at a cost of about one for each corner. */
  checkDescent(count: number, dimension: number): void {
    this.checkFaces(count);
    const faces = 2 ** (dimension + 1);
    if (count > 0 && (faces * dimension) / 2 > this.maxFaces) {
      this.refuse(
        `a simplex of ${dimension + 1} sites has ${format(faces)} faces to examine, and each site more doubles that`,
      );
    }
  }

  /** Cheap enough for every few insertions. A mesh can shrink again, so it may pass the limit a little on the way. */
  checkUnfinished(mesh: Mesh): void {
    if (mesh.size <= this.nextCount) return;
    const count = mesh.countFinite();
    if (count > 1.25 * this.maxSimplices + SMALLEST_TELLING_SAMPLE) {
      this.refuse(`the build reached ${format(count)} simplices on its way`);
    }
    this.nextCount = 1.1 * mesh.size;
  }

  /** Forecasts the final size once the first `done` slots, a random sample of all, are inserted. */
  checkSample(mesh: Mesh, sites: Sites, done: number): void {
    const earlier = this.sample;
    if (done < 1.15 * earlier.sites) return;
    const simplices = mesh.countFinite();
    this.sample = { sites: done, simplices };
    if (simplices < SMALLEST_TELLING_SAMPLE || earlier.sites === 0) return;
    const tooMany = FORECAST_MARGIN * this.maxSimplices;
    if (!(forecast(earlier, this.sample, sites.count) > tooMany)) return;

    // Repeated rows add nothing. They are counted only now, so that input which fits never pays for it.
    this.distinctCounts ??= countDistinct(sites);
    const counts = this.distinctCounts;
    const [before, now, total] = [counts[earlier.sites], counts[done], counts[sites.count]];
    const size = forecast({ ...earlier, sites: before }, { sites: now, simplices }, total);
    if (now === before || !(size > tooMany)) return;
    const estimate = `all ${format(total)} will make an estimated ${format(Number(size.toPrecision(2)))} or more`;
    this.refuse(`${format(now)} sites already make ${format(simplices)} simplices, and ${estimate}`);
  }

  private refuse(finding: string): never {
    const limit = `the limit in dimension ${this.rank} is ${format(this.maxSimplices)}`;
    const cure = 'raise maxSimplices if memory allows, or use fewer sites or dimensions';
    throw new GeometryError('limit-exceeded', `${finding}; ${limit}: ${cure}`);
  }
}

/**
 * The exponent of growth falls towards 1 as sites are added. Letting its excess fall like 1/n is faster than it does
 * on random points, so the forecast errs low.
 */
function forecast(earlier: Sample, { sites, simplices }: Sample, total: number): number {
  const exponent = Math.log(simplices / earlier.simplices) / Math.log(sites / earlier.sites);
  const excess = Math.max(0, exponent - 1) * (1 - sites / total);
  return simplices * (total / sites) ** Math.min(1, exponent) * Math.exp(excess);
}

/** Entry i: how many different rows of doubles the first i slots have. */
function countDistinct({ coordinates, dimension, count }: Sites): Int32Array {
  const words = new Int32Array(coordinates.buffer);
  const rows = new TupleTable(2 * dimension, count);
  const counts = new Int32Array(count + 1);
  for (let slot = 0; slot < count; slot++) {
    rows.numberOf(words, 2 * dimension * slot);
    counts[slot + 1] = rows.count;
  }
  return counts;
}

function format(count: number): string {
  return Math.round(count).toLocaleString('en-US');
}
