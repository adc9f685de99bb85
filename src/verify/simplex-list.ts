import { equalRuns } from './runs.js';

/** Simplices of one size, each ascending. A slot is a place in `vertices`, and names the facet opposite that vertex. */
export class SimplexList {
  readonly vertices: readonly number[];
  readonly size: number;
  readonly count: number;

  constructor(vertices: readonly number[], size: number) {
    this.vertices = vertices;
    this.size = size;
    this.count = size === 0 ? 0 : vertices.length / size;
  }

  simplex(number: number): number[] {
    return this.vertices.slice(number * this.size, (number + 1) * this.size);
  }

  owner(slot: number): number {
    return Math.floor(slot / this.size);
  }

  facet(slot: number): number[] {
    const facet = this.simplex(this.owner(slot));
    facet.splice(slot % this.size, 1);
    return facet;
  }

  /** The facets in these slots, as simplices of their own. */
  facets(slots: readonly number[]): SimplexList {
    const vertices: number[] = [];
    for (const slot of slots) for (const vertex of this.facet(slot)) vertices.push(vertex);
    return new SimplexList(vertices, this.size - 1);
  }

  /** For each distinct facet, the slots that name it. */
  sharedFacets(): Generator<number[]> {
    const { vertices, size } = this;
    return equalRuns(vertices.length, (a, b) => {
      for (let i = a - (a % size), j = b - (b % size), left = size - 1; left > 0; left--) {
        if (i === a) i++;
        if (j === b) j++;
        const difference = vertices[i++] - vertices[j++];
        if (difference !== 0) return difference;
      }
      return 0;
    });
  }
}
