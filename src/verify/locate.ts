import { dot, signOf } from '../../kernel/integer.js';
import { cofactors } from '../../kernel/linear-algebra.js';
import { seededRandom } from '../../kernel/random.js';
import type { Lifting } from './lifting.js';
import type { SimplexList } from './simplex-list.js';

/**
 * Each point with a simplex that contains it, or −1. The rows hold no roots.
 *
 * A random simplex splits the points and the other simplices by its facets' hyperplanes, as a pivot does in quicksort.
 * Unlike a walk, this loses nothing among long thin simplices.
 */
export function* locateAll(lifting: Lifting, list: SimplexList, points: number[]): Generator<[number, number]> {
  if (points.length === 0) return;
  const { size, vertices } = list;
  const rows = lifting.rows.map((row) => lifting.columns.map((column) => row[column]));
  const random = seededRandom(1);
  const sides = new Int8Array(rows.length);
  const measuredBy = new Uint32Array(rows.length);
  let planeCount = 0;

  /** +1 on the side of the vertex in this slot, −1 beyond the facet opposite. */
  const sideOfFacet = (slot: number): ((point: number) => number) => {
    const facet = list.facet(slot);
    const normal = cofactors(lifting.columns.map((_, j) => facet.map((vertex) => rows[vertex][j])));
    const inward = signOf(dot(normal, rows[vertices[slot]]));
    const plane = ++planeCount;
    return (point) => {
      if (measuredBy[point] !== plane) sides[point] = inward * signOf(dot(normal, rows[point]));
      measuredBy[point] = plane;
      return sides[point];
    };
  };

  const tasks = [{ points, simplices: Array.from({ length: list.count }, (_, number) => number) }];
  for (let task = tasks.pop(); task; task = tasks.pop()) {
    let { points: inside, simplices } = task;
    const pivot = simplices.length === 0 ? -1 : simplices[Math.floor(random() * simplices.length)];
    for (let slot = pivot * size; pivot >= 0 && inside.length > 0 && slot < (pivot + 1) * size; slot++) {
      const side = sideOfFacet(slot);
      const reaching = (sign: number): number[] =>
        simplices.filter((simplex) => {
          for (let at = simplex * size; at < (simplex + 1) * size; at++) if (side(vertices[at]) === sign) return true;
          return false;
        });
      // A point on the hyperplane is nudged into simplex 0: then it is on no hyperplane, and has not left the hull.
      const nudge = list.simplex(0).map(side).find(Boolean);
      const isBeyond = (point: number): boolean => (side(point) || nudge) === -1;
      const beyond = inside.filter(isBeyond);
      if (beyond.length === 0) continue;
      tasks.push({ points: beyond, simplices: reaching(-1) });
      inside = inside.filter((point) => !isBeyond(point));
      if (inside.length > 0) simplices = reaching(1);
    }
    for (const point of inside) yield [point, pivot];
  }
}
