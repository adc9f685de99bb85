// On Delaunay edges, handing a message to the neighbour nearest its target always delivers it. The network is made up.
import { hyperbolicSpace, hyperbolicVoronoi } from 'beltrami';

// A spiral of 2,000 routers as (r, θ): a few hubs in the middle, and most of them far out.
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const routers = Array.from({ length: 2000 }, (_, i) => [Math.acosh(1 + i), (i * GOLDEN_ANGLE) % (2 * Math.PI)]);

const space = hyperbolicSpace('polar');
const network = hyperbolicVoronoi(routers, { model: 'polar' });
const [source, target] = [1999, 1500];

console.log(`${routers.length} routers, ${network.edges().length / 2} links`);
for (const hop of network.route(source, target)) {
  const left = space.distance(routers[hop], routers[target]);
  console.log(`router ${String(hop).padStart(4)} at radius ${routers[hop][0].toFixed(1)}, ${left.toFixed(2)} to go`);
}
