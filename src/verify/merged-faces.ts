import { ascending, equalRuns } from './runs.js';
import type { SimplexList } from './simplex-list.js';
import type { TriangulationCheck } from './triangulation-check.js';

/** A face of the unique complex. */
export interface Face {
  /** Ascending. */
  readonly points: number[];
  /** One of the simplices that fill it. */
  readonly simplex: number[];
  /** The faces of the next dimension that contain it, by their place in that level. */
  readonly parents: number[];
  /** A vertex of each parent that is not in this face. */
  readonly link: number[];
}

/**
 * The faces that a checked triangulation refines, one level for each dimension from the highest down.
 *
 * Simplices joined by tied facets fill one cell. Below that, a simplex is inside a face that it has on both sides;
 * any other lies in the face where its parents meet, and two parents are enough to tell which.
 */
export function* mergedFaces({ list: top, across, tiedFacets, flatRidges }: TriangulationCheck): Generator<Face[]> {
  const cells = new Classes(top.count);
  for (const slot of tiedFacets) cells.join(top.owner(slot), top.owner(across[slot]));
  // A facet on the hull has one parent only, so there its hyperplane tells the face.
  const hullPlanes = new Classes(across.length);
  for (const [a, b] of flatRidges) hullPlanes.join(a, b);

  let list = top;
  let level = gather(list, (a, b) => cells.find(a) - cells.find(b));
  while (list.size > 0) {
    yield level.faces;
    if (list.size === 1) return;
    const [above, faceOf] = [list, level.faceOf];
    const parentOf = (slot: number): number => faceOf[above.owner(slot)];
    const walls: number[][] = [];
    for (const slots of above.sharedFacets()) {
      if (slots.length !== 2 || parentOf(slots[0]) !== parentOf(slots[1])) {
        walls.push(slots.sort((a, b) => parentOf(a) - parentOf(b)));
      }
    }
    const first = walls.map(([slot]) => parentOf(slot));
    const second = walls.map(([slot, other]) => (other === undefined ? -1 - hullPlanes.find(slot) : parentOf(other)));
    list = above.facets(walls.map(([slot]) => slot));
    level = gather(
      list,
      (a, b) => first[a] - first[b] || second[a] - second[b],
      (wall) => ({ parents: walls[wall].map(parentOf), link: walls[wall].map((slot) => above.vertices[slot]) }),
    );
  }
}

/** One face for each run of simplices that compare equal. */
function gather(
  list: SimplexList,
  compare: (a: number, b: number) => number,
  surroundings: (simplex: number) => Pick<Face, 'parents' | 'link'> = () => ({ parents: [], link: [] }),
): { faces: Face[]; faceOf: Uint32Array } {
  const faces: Face[] = [];
  const faceOf = new Uint32Array(list.count);
  for (const run of equalRuns(list.count, compare)) {
    for (const number of run) faceOf[number] = faces.length;
    const simplex = list.simplex(run[0]);
    const points = run.length === 1 ? simplex : ascending(new Set(run.flatMap((number) => list.simplex(number))));
    const { parents, link } = surroundings(run[0]);
    faces.push({ points, simplex, parents, link });
  }
  return { faces, faceOf };
}

/** Union–find. */
class Classes {
  private readonly next: Uint32Array;

  constructor(count: number) {
    this.next = new Uint32Array(count).map((_, i) => i);
  }

  find(member: number): number {
    const { next } = this;
    let at = member;
    for (; next[at] !== at; at = next[at]) next[at] = next[next[at]];
    return at;
  }

  join(a: number, b: number): void {
    this.next[this.find(a)] = this.find(b);
  }
}
