import { describe, GeometryError } from '../../kernel/errors.js';
import type { Mesh } from './mesh.js';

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

/** Watches the number of finite simplices, and refuses early what will not fit. */
export class SizeLimit {
  readonly maxSimplices: number;
  private readonly maxFaces: number;
  private readonly rank: number;
  private sample = { sites: 0, simplices: 0 };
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

  /** Before listing all lower faces of `count` simplices of this dimension. */
  checkDescent(count: number, dimension: number): void {
    let middleFaces = Math.min(1, count);
    for (let i = 0; i < (dimension + 1) >> 1; i++) middleFaces = (middleFaces * (dimension + 1 - i)) / (i + 1);
    this.checkFaces(Math.max(count, middleFaces));
  }

  /** Cheap enough for every few insertions. A mesh can shrink again, so it may pass the limit a little on the way. */
  checkUnfinished(mesh: Mesh): void {
    if (mesh.size <= this.nextCount) return;
    const count = mesh.countFinite();
    if (count > 1.25 * this.maxSimplices + SMALLEST_TELLING_SAMPLE) this.check(count);
    this.nextCount = 1.1 * mesh.size;
  }

  /**
   * Forecasts the final size from a random sample of the sites. The exponent of growth falls towards 1 as sites are
   * added; letting its excess fall like 1/n is faster than it does, so the forecast errs low.
   */
  checkSample(mesh: Mesh, sites: number, total: number): void {
    const earlier = this.sample;
    if (sites < 1.15 * earlier.sites) return;
    const simplices = mesh.countFinite();
    this.sample = { sites, simplices };
    if (simplices < SMALLEST_TELLING_SAMPLE || earlier.sites === 0) return;
    const exponent = Math.log(simplices / earlier.simplices) / Math.log(sites / earlier.sites);
    const excess = Math.max(0, exponent - 1) * (1 - sites / total);
    const forecast = simplices * (total / sites) ** Math.min(1, exponent) * Math.exp(excess);
    if (forecast <= FORECAST_MARGIN * this.maxSimplices) return;
    const estimate = `all ${format(total)} will make an estimated ${format(Number(forecast.toPrecision(2)))} or more`;
    this.refuse(`${format(sites)} sites already make ${format(simplices)} simplices, and ${estimate}`);
  }

  private refuse(finding: string): never {
    const limit = `the limit in dimension ${this.rank} is ${format(this.maxSimplices)}`;
    const cure = 'raise maxSimplices if memory allows, or use fewer sites or dimensions';
    throw new GeometryError('limit-exceeded', `${finding}; ${limit}: ${cure}`);
  }
}

function format(count: number): string {
  return Math.round(count).toLocaleString('en-US');
}
