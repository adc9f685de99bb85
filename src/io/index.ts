export { toCsv } from './csv.js';
export { type JsonOptions, toJson } from './json-format.js';
export type { ParseOptions } from './options.js';
export { type PointFile, parsePoints } from './points.js';
export { parseSimplices } from './simplices.js';
