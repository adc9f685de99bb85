import { withRoom } from '../../kernel/typed-arrays.js';

/** What lies across a piece of an outline, where that is not the index of a neighbour. */
export const INFINITY = -1;
export const OUT_OF_SIGHT = -2;
export const SOME_NEIGHBOR = -3;

/** The boundaries of all cells, by site index, in flat arrays. Piece k runs from corner k to the cell's next corner. */
export class Outlines {
  /** The pieces of site i are those from `starts[i]` up to `starts[i + 1]`. */
  readonly starts: Int32Array;
  corners: Float64Array;
  across: Int32Array;
  /**
   * The tangent of a quarter of the angle through which a piece turns, which is its sagitta over half its chord: 0 for
   * a segment, ±1 for half a circle. Positive is counter-clockwise as the reader sees it.
   */
  bulges: Float64Array;
  length = 0;

  constructor(siteCount: number, capacity: number) {
    this.starts = new Int32Array(siteCount + 1);
    this.corners = new Float64Array(2 * capacity);
    this.across = new Int32Array(capacity);
    this.bulges = new Float64Array(capacity);
  }

  get siteCount(): number {
    return this.starts.length - 1;
  }

  get usedCorners(): Float64Array {
    return this.corners.subarray(0, 2 * this.length);
  }

  cleared(): this {
    this.length = 0;
    return this;
  }

  add(x: number, y: number, across: number, bulge: number): void {
    const piece = this.length++;
    if (piece === this.across.length) {
      this.across = withRoom(this.across, piece + 1);
      this.bulges = withRoom(this.bulges, this.across.length);
      this.corners = withRoom(this.corners, 2 * this.across.length);
    }
    this.corners[2 * piece] = x;
    this.corners[2 * piece + 1] = y;
    this.across[piece] = across;
    this.bulges[piece] = bulge;
  }

  /** Adds the pieces that a site has in other outlines. */
  copy({ starts, corners, across, bulges }: Outlines, site: number): void {
    for (let piece = starts[site]; piece < starts[site + 1]; piece++) {
      this.add(corners[2 * piece], corners[2 * piece + 1], across[piece], bulges[piece]);
    }
  }

  /** Ends a site's outline. Every site is closed in turn, also one that has no cell. */
  close(site: number): void {
    this.starts[site + 1] = this.length;
  }

  next(site: number, piece: number): number {
    return piece + 1 < this.starts[site + 1] ? piece + 1 : this.starts[site];
  }
}

/** The bulge of an arc whose tangents make the angle of (x, y) with its chord. That angle is at most a right one. */
export function bulgeOf(x: number, y: number): number {
  return y === 0 ? 0 : y / Math.max(Math.abs(y), Math.sqrt(x * x + y * y) + x);
}
