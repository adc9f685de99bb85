import { triangulate } from 'beltrami';

export default (points, options) => triangulate(points, options).simplices;

export const supports = { dimensions: [2, 3, 4], weights: true, fractions: true };
