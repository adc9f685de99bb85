import type { Point } from '../../kernel/point-table.js';
import type { Scalar } from '../../kernel/scalar.js';

/** What every build accepts. */
export interface BuildOptions {
  /** The dimension of the space. Needed for a flat array; checked against rows. */
  dimension?: number;
  /** Refuse input whose triangulation has, or is foreseen to have, more simplices than this. */
  maxSimplices?: number;
  /** Called now and then during the build, and once at its end. */
  onProgress?: (inserted: number, total: number) => void;
}

export interface TriangulateOptions extends BuildOptions {
  /** Squared radii, one for each point; they may be negative. */
  weights?: ArrayLike<Scalar>;
}

/** What Euclidean and hyperbolic results share. Sites are named by their input index, from 0. */
export interface Complex {
  /** The dimension of the space; 0 while neither a point nor an option has told it. */
  readonly dimension: number;
  /** `[index, kept index]` for each site that repeats an earlier one, ascending. */
  readonly duplicates: [number, number][];
  /** The k-dimensional faces of the unique complex, each ascending, in lexicographic order. */
  faces(k: number): number[][];
  /** `faces(1)` as flat pairs. */
  edges(): Uint32Array;
  /** The sites joined to a site by an edge, ascending. A duplicate answers as its kept site. */
  neighbors(index: number): number[];
  /**
   * Exactly the nearest site (of least power, where there are weights); the lowest index on a tie.
   * @throws GeometryError if there is no site
   */
  nearest(point: Point): number;
  /** Removes a site. Its index is never used again, and no other index shifts. */
  remove(index: number): void;
}
