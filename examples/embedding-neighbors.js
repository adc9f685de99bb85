// Who is next to whom in a Poincaré embedding? The coordinates are made up.
import { hyperbolicSpace, hyperbolicVoronoi } from 'beltrami';

const embedding = {
  animal: [0.02, 0.01],
  mammal: [0.55, 0.1],
  dog: [0.88, 0.25],
  wolf: [0.86, 0.33],
  cat: [0.9, -0.02],
  bird: [-0.35, 0.5],
  owl: [-0.48, 0.78],
  gull: [-0.66, 0.62],
  fish: [-0.25, -0.55],
  trout: [-0.35, -0.85],
};
const names = Object.keys(embedding);
const points = Object.values(embedding);
const space = hyperbolicSpace('poincare');
const diagram = hyperbolicVoronoi(points, { model: 'poincare' });

// Voronoi neighbours need no choice of k, and lie on every side of a word.
for (const [index, name] of names.entries()) {
  const neighbors = Array.from(diagram.neighbors(index), (other) => names[other]);
  console.log(`${name.padEnd(7)} ${neighbors.join(', ')}`);
}

const fox = [0.85, 0.28];
console.log('\nnearest to a new word, fox:');
for (const index of diagram.kNearest(fox, 3)) {
  console.log(`${names[index].padEnd(7)} ${space.distance(fox, points[index]).toFixed(2)}`);
}
