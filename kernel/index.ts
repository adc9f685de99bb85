export { default as Big } from 'big.js';
export { default as Fraction } from 'fraction.js';
export { type ErrorCode, GeometryError } from './errors.js';
export { determinant, signOfRootSum, solve, toDecimal, toDouble, toFraction } from './exact-numbers.js';
export type { Sign } from './integer.js';
export type { Scalar } from './scalar.js';
