import type { Sign } from '../kernel/integer.js';

/** What a filter says when it cannot certify a sign. */
export const UNDECIDED = 2;

export type FilterVerdict = Sign | typeof UNDECIDED;

/** The relative error of one rounding, u. */
export const ROUNDOFF = 2 ** -53;

/** Far above what underflow can add in one operation, and itself a normal double. */
export const UNDERFLOW_COVER = 2 ** -1000;
