export { cellPolygon } from './cell-polygon.js';
export type { Box, PlanePoint, VoronoiVertex } from './types.js';
export { powerVertices } from './vertices.js';
