export const PLANE_MODELS = ['spd', 'normal', 'cauchy', 'laplace'];
export const ANY_DIMENSION_MODELS = ['poincare', 'klein', 'halfspace', 'hyperboloid', 'hemisphere', 'polar'];

/** The point at distance r from the origin along a unit vector, rounded to a row of the model at curvature −1. */
export function rowAt(model, r, direction) {
  const along = (length) => direction.map((x) => x * length);
  const height = 1 / (Math.cosh(r) - Math.sinh(r) * direction.at(-1));
  const halfspace = [...along(Math.sinh(r) * height).slice(0, -1), height];
  switch (model) {
    case 'poincare':
      return along(Math.tanh(r / 2));
    case 'klein':
      return along(Math.tanh(r));
    case 'hyperboloid':
      return [Math.cosh(r), ...along(Math.sinh(r))];
    case 'hemisphere':
      return [1 / Math.cosh(r), ...along(Math.tanh(r))];
    case 'polar':
      return direction.length === 2 ? [r, Math.atan2(direction[1], direction[0])] : [r, ...along(3)];
    case 'spd':
      return [Math.cosh(r) + along(Math.sinh(r))[0], Math.cosh(r) - along(Math.sinh(r))[0], along(Math.sinh(r))[1]];
    case 'normal':
      return [halfspace[0], height / Math.SQRT2];
    default:
      return halfspace;
  }
}

export function randomDirection(random, dimension) {
  const vector = Array.from({ length: dimension }, () => 2 * random() - 1);
  return vector.map((x) => x / Math.hypot(...vector));
}

export function randomRows(random, model, dimension, count, radius) {
  return Array.from({ length: count }, () => rowAt(model, radius * random(), randomDirection(random, dimension)));
}
