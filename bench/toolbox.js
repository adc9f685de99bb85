// Processor time of the HyperbolicSpace methods on seeded input.
import { hyperbolicSpace } from 'beltrami';
import { seededRandom } from '../dist/kernel/random.js';

const random = seededRandom(1);
const gaussian = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());

/** Poincaré points in uniform directions, at distances from the origin that are uniform in [near, far]. */
function shell(count, dimension, near, far) {
  return Array.from({ length: count }, () => {
    const direction = Array.from({ length: dimension }, gaussian);
    const factor = Math.tanh((near + (far - near) * random()) / 2) / Math.hypot(...direction);
    return direction.map((value) => value * factor);
  });
}

function measure(name, work) {
  const start = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(start);
  const support = result?.support ? `, support ${result.support.length}` : '';
  console.log(`${name}: ${((user + system) / 1e6).toFixed(2)} s${support}`);
  return result;
}

function pathLength(space, points) {
  let length = 0;
  for (let i = 1; i < points.length; i++) length += space.distance(points[i - 1], points[i]);
  return length;
}

const space = hyperbolicSpace('poincare');
const plane = shell(1e6, 2, 0, 10);
measure('distance, 1M pairs, 2D Poincaré', () => pathLength(space, plane));
const klein = measure('convert, 1M rows, 2D', () => plane.map((point) => space.convert(point, 'klein')));
measure('distance, 1M pairs, 2D Klein', () => pathLength(hyperbolicSpace('klein'), klein));
measure('geodesic, 10k points, 2D', () => plane.slice(0, 1e4).map((point) => space.geodesic(plane[0], point, 0.3)));
measure('centroid, 1M points, 2D', () => space.centroid(plane));
for (const [name, ...shape] of [
  ['1M points, 2D', 1e6, 2, 0, 10],
  ['100k points rounded from one circle', 1e5, 2, 3, 3],
  ['1,182 points, 10D', 1182, 10, 1, 5],
  ['5,000 points, 200D', 5000, 200, 1, 5],
  ['1,000 points rounded from one sphere, 200D', 1000, 200, 3, 3],
]) {
  const points = shell(...shape);
  measure(`enclosingBall, ${name}`, () => space.enclosingBall(points));
}
