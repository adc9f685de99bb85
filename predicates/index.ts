export { GeometryError } from '../kernel/errors.js';
export type { Sign } from '../kernel/integer.js';
export type { Point } from '../kernel/point-table.js';
export type { Scalar } from '../kernel/scalar.js';
export { inPowerSphere, inSphere, orientation } from './any-dimension.js';
export { compareDistance } from './compare-distance.js';
export { inSphere2, inSphere3, orientation2, orientation3 } from './generated/on-numbers.js';
export type { Model } from './hyperbolic/space.js';
