import type { Viewport } from '../options.js';
import type { Outlines } from '../outlines.js';

/** An arc by its ends and its bulge, as `Outlines` defines that. */
export type Arc = readonly [fromX: number, fromY: number, toX: number, toY: number, bulge: number];

export interface Circle {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

/** The ball of a weighted site. A negative weight has an imaginary radius. */
export interface Ball extends Circle {
  readonly site: number;
  readonly imaginary: boolean;
}

/** The boundary of the model: a circle, or a level line. */
export type Rim = Circle | { readonly y: number };

/** A viewport that keeps `gutter` pixels free outside the rim, for labels. */
export interface Stage extends Viewport {
  readonly gutter: number;
}

/** A diagram in pixels, with y down: all that the painter needs to know. */
export interface Figure {
  readonly stage: Stage;
  /** The sites that get a dot. */
  readonly sites: readonly number[];
  /** Those of them that have no cell, because of their weight. */
  readonly hidden?: ReadonlySet<number>;
  /** x and y by site index. */
  readonly positions: Float64Array;
  readonly outlines: Outlines;
  /** Pairs of sites. */
  readonly edges: Uint32Array;
  /** The edge between two sites, unless it is known to be out of sight. */
  edgeArc(from: number, to: number): Arc | undefined;
  readonly rim?: Rim;
  /** Set where cells go on beyond the rim: all pairs that share a wall, on either side of it. */
  readonly unclipped?: { readonly edges: Uint32Array };
  readonly balls?: readonly Ball[];
}

/** Takes coordinates with y up to pixels: the origin lands on (x, y), and a unit is `radius` pixels long. In place. */
export function toPixels(points: Float64Array, { x, y, radius }: Circle): Float64Array {
  for (let at = 0; at < points.length; at += 2) {
    points[at] = x + radius * points[at];
    points[at + 1] = y - radius * points[at + 1];
  }
  return points;
}

export function straightEdges(positions: Float64Array): Figure['edgeArc'] {
  return (from, to) => [positions[2 * from], positions[2 * from + 1], positions[2 * to], positions[2 * to + 1], 0];
}
