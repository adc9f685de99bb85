import type { Build } from '../build.js';
import { descend, EXCLUDED, facesOfLevel, INTERIOR, type Level, MAXIMAL, type SphereTests } from './level.js';
import { orderEdges, orderFaces } from './ordering.js';
import { plainFaces } from './plain-faces.js';
import { type CellFacts, isTiedFacet, topLevel } from './top-level.js';

/**
 * The unique complex that a triangulation refines. A simplex is plain if it belongs and shares its sphere with no
 * other; all its faces are then faces of the complex. Only the rest, with their neighbours, need a descent by levels.
 */
export class Survey implements CellFacts {
  private readonly build: Build;
  private readonly spheres: SphereTests | undefined;
  private readonly indexCount: number;
  /** By simplex number. */
  private readonly isPlain: Uint8Array;
  /** By simplex number: the answer of `hasSphere`. */
  private readonly sphereSigns: Int8Array;
  /** By facet. */
  private readonly ties: Uint8Array;
  private readonly members: number[] = [];
  /** From the top dimension down, as far as has been needed. */
  private readonly levels: Level[];

  constructor(build: Build, spheres: SphereTests | undefined) {
    const { mesh, predicates, sites } = build;
    this.build = build;
    this.spheres = spheres;
    this.indexCount = sites.source.table.count;
    this.isPlain = new Uint8Array(mesh.end / mesh.width);
    this.sphereSigns = new Int8Array(this.isPlain.length);
    this.ties = new Uint8Array(predicates.hasMetTie ? mesh.end : 0);
    this.addNeighbors(this.classify());
    this.levels = [topLevel(build, this.members, this)];
  }

  isTied(facet: number): boolean {
    return this.ties[facet] !== 0;
  }

  belongs(base: number): boolean {
    return this.sphereSigns[base / this.build.mesh.width] > 0;
  }

  /** For k from 1 to the triangulation's dimension. */
  faces(k: number): number[][] {
    const faces = facesOfLevel(this.level(k), this.build.sites.indexOf);
    return orderFaces(this.addPlainFaces(faces, k), this.indexCount);
  }

  edges(): Uint32Array {
    const { mesh, sites, limit } = this.build;
    const plain = plainFaces(mesh, this.isPlain, sites.indexOf, 2, limit);
    const { count, vertices, faceOf, status } = this.level(1);
    const pairs = new Int32Array(plain.length + 2 * count);
    pairs.set(plain);
    let length = plain.length;
    for (let edge = 0; edge < count; edge++) {
      if (faceOf[edge] === INTERIOR || status[edge] === EXCLUDED) continue;
      const a = sites.indexOf[vertices[2 * edge]];
      const b = sites.indexOf[vertices[2 * edge + 1]];
      pairs[length++] = Math.min(a, b);
      pairs[length++] = Math.max(a, b);
    }
    return orderEdges(pairs.subarray(0, length), this.indexCount);
  }

  /** The maximal faces of dimension k ≥ 1, in no order. Of the plain simplices it has only some. */
  unusualMaximalFaces(k: number): number[][] {
    return facesOfLevel(this.level(k), this.build.sites.indexOf, MAXIMAL);
  }

  maximalFaces(): number[][] {
    const { rank } = this.build.predicates;
    const faces = Array.from({ length: rank }, (_, k) => this.unusualMaximalFaces(k + 1)).flat();
    return orderFaces(this.addPlainFaces(faces, rank), this.indexCount);
  }

  get hasPlainSimplex(): boolean {
    return this.isPlain.includes(1);
  }

  /** The top-dimensional cells whose sphere is on the very threshold of counting, in no order. */
  thresholdCells(): number[][] {
    const [top] = this.levels;
    const { mesh, sites } = this.build;
    const isOnThreshold = (base: number): boolean => mesh.isFinite(base) && this.sphereSigns[base / mesh.width] === 0;
    const status = Uint8Array.from(this.members, (base) => (isOnThreshold(base) ? MAXIMAL : EXCLUDED));
    return facesOfLevel({ ...top, status }, sites.indexOf);
  }

  private addPlainFaces(faces: number[][], k: number): number[][] {
    const { mesh, sites, limit } = this.build;
    const flat = plainFaces(mesh, this.isPlain, sites.indexOf, k + 1, limit);
    for (let at = 0; at < flat.length; at += k + 1) {
      const face = new Array<number>(k + 1);
      for (let i = 0; i <= k; i++) face[i] = flat[at + i];
      faces.push(face);
    }
    return faces;
  }

  private level(k: number): Level {
    const { levels, build } = this;
    const depth = build.predicates.rank - k;
    while (levels.length <= depth) {
      const last = levels[levels.length - 1];
      build.limit.checkDescent(last.count, last.size - 1);
      levels.push(descend(last, this.spheres));
    }
    return levels[depth];
  }

  /** Returns the finite simplices that are not plain. */
  private classify(): number[] {
    const { build, spheres, isPlain, sphereSigns, ties } = this;
    const { mesh } = build;
    const { corners, across, width } = mesh;
    const unusual: number[] = [];
    for (let number = 0, base = 0; number < isPlain.length; number++, base += width) {
      if (!mesh.isFinite(base)) continue;
      let tiedWith = -1;
      let isTied = false;
      for (let facet = base; facet < base + width && ties.length > 0; facet++) {
        if (across[facet] > facet && isTiedFacet(build, facet)) ties[facet] = ties[across[facet]] = 1;
        if (ties[facet] === 0) continue;
        isTied = true;
        if (across[facet] < facet) tiedWith = (across[facet] / width) | 0;
      }
      const sign = tiedWith >= 0 ? sphereSigns[tiedWith] : spheres ? spheres.hasSphere(corners, base, width) : 1;
      sphereSigns[number] = sign;
      if (sign > 0 && !isTied) isPlain[number] = 1;
      else unusual.push(base);
    }
    return unusual;
  }

  private addNeighbors(unusual: readonly number[]): void {
    const { mesh } = this.build;
    const { across, marks, width } = mesh;
    const stamp = mesh.freshStamp();
    const add = (number: number): void => {
      if (marks[number] !== stamp) this.members.push(number * width);
      marks[number] = stamp;
    };
    for (const base of unusual) {
      add(base / width);
      for (let facet = base; facet < base + width; facet++) add((across[facet] / width) | 0);
    }
  }
}
