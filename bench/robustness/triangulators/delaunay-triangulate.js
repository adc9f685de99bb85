export { default } from 'delaunay-triangulate';

// Its README promises any dimension, and says nothing of repeated points or flat input.
export const supports = { dimensions: [2, 3, 4], duplicates: false, lowerDimensions: false };
