// A Voronoi diagram of normal distributions under the Fisher–Rao distance. The sensors are made up.
import { hyperbolicSpace, hyperbolicVoronoi } from 'beltrami';

// Each state of a sensor, as the mean and the standard deviation of its readings.
const states = { idle: [0, 0.2], warm: [2, 0.3], hot: [5, 0.6], noisy: [1, 2], broken: [4, 5] };
const names = Object.keys(states);
const distributions = Object.values(states);
const space = hyperbolicSpace('normal');
const diagram = hyperbolicVoronoi(distributions, { model: 'normal' });
const show = ([mean, deviation]) => `N(${mean.toFixed(2)}, ${deviation.toFixed(2)}²)`;

const observed = [1.8, 1.2];
console.log(`${show(observed)} is most like "${names[diagram.nearest(observed)]}"`);

for (const { sites, point } of diagram.vertices()) {
  console.log(`${show(point)} is equally like ${sites.map((index) => names[index]).join(', ')}`);
}

// The shortest way between two sharp distributions leads through vague ones.
console.log(`halfway from idle to hot lies ${show(space.geodesic(states.idle, states.hot, 0.5))}`);

const { center, radius } = space.enclosingBall(distributions);
console.log(`every state is within ${radius.toFixed(2)} of ${show(center)}`);
