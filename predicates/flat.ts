import type { Sites } from './sites.js';
import { decide } from './stages.js';

/** The affine span of some sites, grown one independent site at a time. */
export class Flat {
  /** Affinely independent slots that span the flat. */
  readonly basis: number[] = [];
  /** Ascending axes onto which the flat projects one to one. */
  axes: number[] = [];
  private readonly sites: Sites;
  private slots = new Int32Array(1);
  /** `axes` with each other axis added. */
  private extensions: number[][] = [[]];

  /** The span of `slots` (by default all), or of as many of the first as it takes to reach dimension `rank`. */
  constructor(sites: Sites, slots?: Int32Array, rank = sites.dimension) {
    this.sites = sites;
    for (let i = 0; i < (slots ? slots.length : sites.count) && this.basis.length <= rank; i++) {
      const slot = slots ? slots[i] : i;
      const axes = this.axesWith(slot);
      if (axes) this.extend(slot, axes);
    }
  }

  contains(slot: number): boolean {
    return this.axesWith(slot) === undefined;
  }

  private axesWith(slot: number): number[] | undefined {
    this.slots[this.basis.length] = slot;
    for (const axes of this.extensions) {
      this.sites.tally.calls++;
      if (decide(this.sites, this.slots, axes, false) !== 0) return axes;
    }
    return undefined;
  }

  private extend(slot: number, axes: number[]): void {
    this.basis.push(slot);
    this.axes = axes;
    this.slots = Int32Array.of(...this.basis, slot);
    this.extensions = [];
    for (let axis = 0; axis < this.sites.dimension; axis++) {
      if (!axes.includes(axis)) this.extensions.push([...axes, axis].sort((a, b) => a - b));
    }
  }
}
