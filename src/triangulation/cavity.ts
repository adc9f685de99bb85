import { withRoom } from '../../kernel/typed-arrays.js';
import type { SitePredicates } from '../../predicates/site-predicates.js';
import { INFINITE, type Mesh } from './mesh.js';

/**
 * The incremental algorithm, in any dimension (Bowyer 1981, Watson 1981): walk to a simplex in conflict with the new
 * site, dig out all that are, and join the site to the boundary of that cavity.
 */
export class Cavity {
  readonly mesh: Mesh;
  readonly predicates: SitePredicates;
  /** The simplex at which the next walk starts. After a failed `dig`, the one that holds the site. */
  recent = 0;
  simplices = new Int32Array(256);
  simplexCount = 0;
  /** Facets of the cavity's simplices whose other side stays. */
  boundary = new Int32Array(256);
  boundaryCount = 0;

  constructor(mesh: Mesh, predicates: SitePredicates) {
    this.mesh = mesh;
    this.predicates = predicates;
  }

  /**
   * A finite simplex that holds the site, or an infinite one whose hull facet it is beyond. This visibility walk
   * cannot cycle in a regular triangulation (Edelsbrunner 1990).
   */
  locate(site: number): number {
    const { mesh, predicates } = this;
    const { corners, across, width } = mesh;
    let base = mesh.finiteNear(this.recent);
    let entrance = -1;
    for (let corner = 0; corner < width; corner++) {
      if (base + corner === entrance || predicates.orientation(corners, base, corner, site) >= 0) continue;
      entrance = across[base + corner];
      base = mesh.baseOf(entrance);
      if (corners[entrance] === INFINITE) break;
      corner = -1;
    }
    return base;
  }

  /** A site beyond a hull facet conflicts with it; one in its plane conflicts if it does with the simplex behind. */
  conflicts(base: number, site: number): boolean {
    const { mesh, predicates } = this;
    const apex = mesh.find(base, INFINITE);
    if (apex < 0) return predicates.conflicts(mesh.corners, base, site);
    // In dimension 0 there is no beyond.
    if (mesh.width === 1) return false;
    const side = predicates.orientation(mesh.corners, base, apex - base, site);
    return side === 0 ? predicates.conflicts(mesh.corners, mesh.baseOf(mesh.across[apex]), site) : side > 0;
  }

  /** Finds the cavity and changes no simplex. False if there is none: the site is hidden, or repeats a vertex. */
  dig(site: number): boolean {
    const start = this.locate(site);
    this.recent = start;
    if (!this.conflicts(start, site)) return false;
    const { across, marks, width } = this.mesh;
    const inside = this.mesh.freshStamp();
    const outside = inside + 1;
    let { simplices, boundary } = this;
    let simplexCount = 1;
    let boundaryCount = 0;
    simplices[0] = start;
    marks[start / width] = inside;
    for (let i = 0; i < simplexCount; i++) {
      if (simplexCount + width > simplices.length) simplices = withRoom(simplices, simplexCount + width);
      if (boundaryCount + width > boundary.length) boundary = withRoom(boundary, boundaryCount + width);
      for (let facet = simplices[i], end = facet + width; facet < end; facet++) {
        const number = (across[facet] / width) | 0;
        const mark = marks[number];
        if (mark === inside) continue;
        if (mark !== outside && this.conflicts(number * width, site)) {
          marks[number] = inside;
          simplices[simplexCount++] = number * width;
        } else {
          marks[number] = outside;
          boundary[boundaryCount++] = facet;
        }
      }
    }
    this.simplices = simplices;
    this.simplexCount = simplexCount;
    this.boundary = boundary;
    this.boundaryCount = boundaryCount;
    return true;
  }

  /** Replaces the cavity by the site's star. Afterwards `boundary` holds the site's positions in the new simplices. */
  fill(site: number): void {
    const { mesh, boundary, boundaryCount } = this;
    mesh.reserve(boundaryCount);
    const { corners, across, width } = mesh;
    // A new simplex copies the old one behind its facet. That old facet then points to it, as a negative number.
    for (let i = 0; i < boundaryCount; i++) {
      const facet = boundary[i];
      const old = mesh.baseOf(facet);
      const base = mesh.allocate();
      for (let corner = 0; corner < width; corner++) {
        corners[base + corner] = corners[old + corner];
        across[base + corner] = -1;
      }
      corners[base + facet - old] = site;
      mesh.link(base + facet - old, across[facet]);
      across[facet] = ~base;
    }
    for (let i = 0; i < boundaryCount; i++) {
      const facet = boundary[i];
      const old = mesh.baseOf(facet);
      const base = ~across[facet];
      for (let corner = 0; corner < width; corner++) {
        if (across[base + corner] < 0) mesh.link(base + corner, this.turnAboutRidge(facet, corners[old + corner]));
      }
      boundary[i] = base + facet - old;
    }
    this.recent = mesh.baseOf(boundary[0]);
    this.releaseSimplices();
  }

  releaseSimplices(): void {
    const { mesh, simplices, simplexCount } = this;
    for (let i = 0; i < simplexCount; i++) mesh.release(simplices[i]);
  }

  /**
   * Turns through the old simplices about a ridge of the boundary until the boundary comes again, and gives the facet
   * of the new simplex there. The ridge is the boundary facet `first` without `firstVertex`.
   */
  private turnAboutRidge(first: number, firstVertex: number): number {
    const { corners, across, width } = this.mesh;
    let entrance = first;
    let vertex = firstVertex;
    for (;;) {
      const corner = entrance % width;
      let exit = entrance - corner;
      while (corners[exit] !== vertex) exit++;
      const next = across[exit];
      if (next < 0) return ~next + corner;
      vertex = corners[entrance];
      entrance = next;
    }
  }
}

/** `dig` and `fill`. False if the site becomes no vertex. */
export function insertAnywhere(cavity: Cavity, site: number): boolean {
  if (!cavity.dig(site)) return false;
  cavity.fill(site);
  return true;
}
