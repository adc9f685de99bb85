import type { Viewport } from '../options.js';

/** In pixels; more than the sum of any two radii, so that a disc can touch only those in the nine squares round it. */
const SQUARE = 18;

/** The discs that a new label must keep clear of. Centres are given as x, y, x, y, … */
export class Obstacles {
  private readonly viewport: Viewport;
  /** x, y and radius of the discs in each square of a grid. */
  private readonly squares = new Map<number, number[]>();

  constructor(viewport: Viewport) {
    this.viewport = viewport;
  }

  add(centers: readonly number[], radius: number): void {
    for (let at = 0; at < centers.length; at += 2) {
      const key = keyOf(centers[at], centers[at + 1]);
      const discs = this.squares.get(key) ?? [];
      discs.push(centers[at], centers[at + 1], radius);
      this.squares.set(key, discs);
    }
  }

  /** Adds the discs if all are within the picture and touch no other, and tells whether it did. */
  claim(centers: readonly number[], radius: number): boolean {
    for (let at = 0; at < centers.length; at += 2) if (!this.isFree(centers[at], centers[at + 1], radius)) return false;
    this.add(centers, radius);
    return true;
  }

  private isFree(x: number, y: number, radius: number): boolean {
    const { width, height } = this.viewport;
    if (Math.min(x, y, width - x, height - y) < radius) return false;
    for (let near = 0; near < 9; near++) {
      const discs = this.squares.get(keyOf(x + SQUARE * ((near % 3) - 1), y + SQUARE * (Math.floor(near / 3) - 1)));
      for (let at = 0; discs && at < discs.length; at += 3) {
        if ((x - discs[at]) ** 2 + (y - discs[at + 1]) ** 2 < (radius + discs[at + 2]) ** 2) return false;
      }
    }
    return true;
  }
}

function keyOf(x: number, y: number): number {
  return Math.floor(x / SQUARE) * 8192 + Math.floor(y / SQUARE);
}
