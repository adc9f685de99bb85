// Written by `npm run generate` from predicates/generator. The bounds are derived in docs/predicates.md.
import type { Sites } from '../sites.js';
import type { FilterVerdict } from '../verdict.js';
import { inPowerSphere1, inSphere1, orientation1 } from './filters-1.js';
import { inPowerSphere2, inSphere2, orientation2 } from './filters-2.js';
import { inPowerSphere3, inSphere3, orientation3 } from './filters-3.js';
import { inPowerSphere4, inSphere4, orientation4 } from './filters-4.js';
import { inPowerSphere5, inSphere5, orientation5 } from './filters-5.js';
import { inPowerSphere6, inSphere6, orientation6 } from './filters-6.js';

export type SiteFilter = (sites: Sites, slots: Int32Array) => FilterVerdict;

/** Entry d − 1 holds the filters of dimension d. */
export const FILTERS: readonly Record<'orientation' | 'inSphere' | 'inPowerSphere', SiteFilter>[] = [
  {
    orientation: (sites, slots) => orientation1(sites, slots[0], slots[1]),
    inSphere: (sites, slots) => inSphere1(sites, slots[0], slots[1], slots[2]),
    inPowerSphere: (sites, slots) => inPowerSphere1(sites, slots[0], slots[1], slots[2]),
  },
  {
    orientation: (sites, slots) => orientation2(sites, slots[0], slots[1], slots[2]),
    inSphere: (sites, slots) => inSphere2(sites, slots[0], slots[1], slots[2], slots[3]),
    inPowerSphere: (sites, slots) => inPowerSphere2(sites, slots[0], slots[1], slots[2], slots[3]),
  },
  {
    orientation: (sites, slots) => orientation3(sites, slots[0], slots[1], slots[2], slots[3]),
    inSphere: (sites, slots) => inSphere3(sites, slots[0], slots[1], slots[2], slots[3], slots[4]),
    inPowerSphere: (sites, slots) => inPowerSphere3(sites, slots[0], slots[1], slots[2], slots[3], slots[4]),
  },
  {
    orientation: (sites, slots) => orientation4(sites, slots[0], slots[1], slots[2], slots[3], slots[4]),
    inSphere: (sites, slots) => inSphere4(sites, slots[0], slots[1], slots[2], slots[3], slots[4], slots[5]),
    inPowerSphere: (sites, slots) => inPowerSphere4(sites, slots[0], slots[1], slots[2], slots[3], slots[4], slots[5]),
  },
  {
    orientation: (sites, slots) => orientation5(sites, slots[0], slots[1], slots[2], slots[3], slots[4], slots[5]),
    inSphere: (sites, slots) => inSphere5(sites, slots[0], slots[1], slots[2], slots[3], slots[4], slots[5], slots[6]),
    inPowerSphere: (sites, slots) => inPowerSphere5(sites, slots[0], slots[1], slots[2], slots[3], slots[4], slots[5], slots[6]),
  },
  {
    orientation: (sites, slots) => orientation6(sites, slots[0], slots[1], slots[2], slots[3], slots[4], slots[5], slots[6]),
    inSphere: (sites, slots) => inSphere6(sites, slots[0], slots[1], slots[2], slots[3], slots[4], slots[5], slots[6], slots[7]),
    inPowerSphere: (sites, slots) => inPowerSphere6(sites, slots[0], slots[1], slots[2], slots[3], slots[4], slots[5], slots[6], slots[7]),
  },
];
