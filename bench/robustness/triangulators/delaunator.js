import Delaunator from 'delaunator';

export default (points) => Delaunator.from(points).triangles;

export const supports = { dimensions: [2], lowerDimensions: false };
