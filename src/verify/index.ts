export type { Problem, Verdict } from './problem.js';
export { verifyEuclidean, verifyHyperbolic } from './results.js';
export { verifyTriangulation } from './verify-triangulation.js';
