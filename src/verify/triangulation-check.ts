import type { Lifting } from './lifting.js';
import { locateAll } from './locate.js';
import { listed, type Problem, problem } from './problem.js';
import type { SimplexList } from './simplex-list.js';

/**
 * Whether simplices are a regular triangulation of lifted points.
 *
 * Where every shared facet has one simplex on each side, the number of simplices over a point changes only across the
 * unshared facets. If these all face one point that is covered once, and meet convexly, they bound a convex set that is
 * covered once. Convexity of the lifting across each shared facet then makes the whole lifted surface convex.
 */
export class TriangulationCheck {
  readonly lifting: Lifting;
  readonly list: SimplexList;
  /** By index, the first of the points equal to it. */
  readonly firstTwins: number[];
  /** By slot, the other slot that names the same facet, or −1. This and the next two are filled by `problems`. */
  readonly across: Int32Array;
  /** Slots whose facet has both its simplices on one lifted hyperplane. */
  readonly tiedFacets: number[] = [];
  /** Pairs of slots whose facets meet on the hull and lie in one hyperplane. */
  readonly flatRidges: [number, number][] = [];
  private readonly orientations: Int8Array;

  constructor(lifting: Lifting, list: SimplexList) {
    this.lifting = lifting;
    this.list = list;
    this.firstTwins = lifting.firstTwins();
    this.across = new Int32Array(list.vertices.length).fill(-1);
    this.orientations = new Int8Array(list.count).map((_, number) => lifting.orientation(list.simplex(number)));
  }

  /** Each step of the argument assumes those before it, so the first that fails is the last to run. */
  *problems(isWeighted: boolean): Generator<Problem> {
    const steps = [this.flatSimplices(), this.repeatedPoints(), this.foldedFacets(), this.secondCover(), this.gaps()];
    for (const step of steps) {
      let failed = false;
      for (const found of step) {
        failed = true;
        yield found;
      }
      if (failed) return;
    }
    yield* this.irregularFacets();
    yield* this.missingPoints(isWeighted);
  }

  private *flatSimplices(): Generator<Problem> {
    for (let number = 0; number < this.list.count; number++) {
      if (this.orientations[number] !== 0) continue;
      const simplex = this.list.simplex(number);
      yield problem('flat-simplex', `simplex ${number}, ${listed(simplex)}, is flat`, simplex, [number]);
    }
  }

  private *repeatedPoints(): Generator<Problem> {
    const used = new Map<number, number>();
    for (const vertex of new Set(this.list.vertices)) {
      const twin = used.get(this.firstTwins[vertex]);
      if (twin === undefined) used.set(this.firstTwins[vertex], vertex);
      else yield problem('repeated-point', `points ${twin} and ${vertex} are equal, and both are used`, [twin, vertex]);
    }
  }

  private *foldedFacets(): Generator<Problem> {
    const { list, across } = this;
    for (const slots of list.sharedFacets()) {
      const sameSide = [1, -1].map((side) => slots.filter((slot) => this.inward(slot) === side));
      const [a, b] = (sameSide.find((some) => some.length > 1) ?? []).map((slot) => list.owner(slot));
      if (a !== undefined) {
        const facet = list.facet(slots[0]);
        yield problem('overlap', `simplices ${a} and ${b} lie on the same side of ${listed(facet)}`, facet, [a, b]);
      } else if (slots.length === 2) [across[slots[0]], across[slots[1]]] = [slots[1], slots[0]];
    }
  }

  private *secondCover(): Generator<Problem> {
    const { list } = this;
    for (let number = 1; number < list.count; number++) {
      if (list.simplex(number).some((_, i) => this.hidesProbe(number * list.size + i) !== undefined)) continue;
      const [corner] = list.vertices;
      yield problem('overlap', `simplices 0 and ${number} overlap beside point ${corner}`, [corner], [0, number]);
    }
  }

  private *gaps(): Generator<Problem> {
    const { list } = this;
    const open: number[] = [];
    for (let slot = 0; slot < this.across.length; slot++) if (this.across[slot] < 0) open.push(slot);
    const witnesses = new Map<number, number>();
    for (const slot of open) {
      const point = this.hidesProbe(slot);
      if (point !== undefined) witnesses.set(slot, point);
    }
    const boundary = list.facets(open);
    // Facets that all face a point covered once form a sphere around it, so each ridge has exactly two.
    for (const [a, b] of witnesses.size === 0 ? boundary.sharedFacets() : []) {
      const slot = open[boundary.owner(a)];
      const side = this.side(slot, boundary.vertices[b]);
      if (side < 0) witnesses.set(slot, boundary.vertices[b]);
      if (side === 0) this.flatRidges.push([slot, open[boundary.owner(b)]]);
    }
    for (const [slot, point] of witnesses) {
      const [facet, number] = [list.facet(slot), list.owner(slot)];
      const message = `simplex ${number} has no neighbour across ${listed(facet)}, yet point ${point} lies beyond it`;
      yield problem('gap', message, [...facet, point], [number]);
    }
  }

  private *irregularFacets(): Generator<Problem> {
    const { list, across } = this;
    for (let slot = 0; slot < across.length; slot++) {
      if (across[slot] < slot) continue;
      const [number, point] = [list.owner(slot), list.vertices[across[slot]]];
      const height = this.height(number, point);
      if (height === 0) this.tiedFacets.push(slot);
      if (height >= 0) continue;
      const simplex = list.simplex(number);
      const message = `point ${point} is inside the sphere of simplex ${number}, ${listed(simplex)}`;
      yield problem('not-regular', message, [...simplex, point], [number, list.owner(across[slot])]);
    }
  }

  private *missingPoints(isWeighted: boolean): Generator<Problem> {
    const { lifting, list, firstTwins } = this;
    const isPresent = new Uint8Array(firstTwins.length);
    for (const vertex of list.vertices) isPresent[firstTwins[vertex]] = 1;
    const absent = lifting.points.filter((point) => firstTwins[point] === point && !isPresent[point]);
    const missing = (point: number, why: string, simplices?: number[]): Problem =>
      problem('missing-point', `point ${point} is in no simplex, yet ${why}`, [point], simplices);
    if (!isWeighted) {
      for (const point of absent) yield missing(point, 'it equals no point that is');
      return;
    }
    for (const [point, number] of locateAll(lifting, list, absent)) {
      if (number < 0) yield missing(point, 'it lies outside them all');
      else if (this.height(number, point) < 0) yield missing(point, `simplex ${number} does not hide it`, [number]);
    }
  }

  /** The orientation of a slot's facet followed by the vertex in that slot. */
  private inward(slot: number): number {
    const { size } = this.list;
    return this.orientations[this.list.owner(slot)] * ((size - 1 - (slot % size)) % 2 === 0 ? 1 : -1);
  }

  /** Positive on the simplex's side of a slot's facet, negative beyond it. */
  private side(slot: number, point: number): number {
    return this.inward(slot) * this.lifting.orientation([...this.list.facet(slot), point]);
  }

  /** Positive above the lifted simplex, negative below. */
  private height(number: number, point: number): number {
    return this.orientations[number] * this.lifting.height(this.list.simplex(number), point);
  }

  /**
   * The probe is v₀ + εv₁ + ε²v₂ + … for the vertices of simplex 0: inside it, and on no hyperplane.
   * If it is beyond this slot's facet, returns a vertex that is beyond it too.
   */
  private hidesProbe(slot: number): number | undefined {
    for (const vertex of this.list.simplex(0)) {
      const side = this.side(slot, vertex);
      if (side !== 0) return side < 0 ? vertex : undefined;
    }
    return undefined;
  }
}
