import { neighborLists } from '../scene/surveyed-view.js';
import { HUES } from './palette.js';

/** Sites with their places and the pairs that are neighbours. */
interface Graph {
  readonly sites: readonly number[];
  readonly positions: Float64Array;
  readonly edges: Uint32Array;
}

/**
 * A place in `FILLS` for each site. The hue tells the direction from the middle, so that it survives where cells are
 * smaller than a pixel; the shade tells a cell from its neighbours.
 * @param previous an earlier colouring, which is kept as far as possible
 */
export function colouring({ sites, positions, edges }: Graph, previous?: Uint16Array): Uint16Array {
  const count = positions.length / 2;
  const neighbors = neighborLists(count, edges);
  const hues = previous ? inheritedHues(previous, neighbors) : huesByDirection(sites, positions);
  const colours = new Uint16Array(count);
  const shadeBits = new Uint8Array(count);
  for (const site of peelingOrder(neighbors).reverse()) {
    const taken = neighbors[site].reduce((bits, neighbor) => bits | shadeBits[neighbor], 0);
    let shade = Math.floor((previous?.[site] ?? 0) / HUES);
    if (taken & (1 << shade)) shade = 31 - Math.clz32(~taken & (taken + 1));
    shadeBits[site] = 1 << shade;
    colours[site] = shade * HUES + hues[site];
  }
  return colours;
}

/** By rank, so that the sites use the whole circle of hues however they cluster. */
function huesByDirection(sites: readonly number[], positions: Float64Array): Uint8Array {
  const hues = new Uint8Array(positions.length / 2);
  const angles = Float64Array.from(hues, (_, site) => Math.atan2(positions[2 * site + 1], positions[2 * site]));
  sites
    .toSorted((a, b) => angles[a] - angles[b])
    .forEach((site, rank) => {
      hues[site] = Math.floor(HUES * (0.68 + rank / sites.length)) % HUES;
    });
  return hues;
}

function inheritedHues(previous: Uint16Array, neighbors: readonly number[][]): Uint8Array {
  return Uint8Array.from(neighbors, (around, site) => (previous[site] ?? previous[around[0]] ?? 0) % HUES);
}

/** An order in which no site has more than five neighbours after it. A plane graph always has one. */
function peelingOrder(neighbors: readonly number[][]): number[] {
  const degrees = neighbors.map((around) => around.length);
  const order = [...degrees.keys()].filter((site) => degrees[site] <= 5);
  for (const site of order) {
    for (const neighbor of neighbors[site]) if (--degrees[neighbor] === 5) order.push(neighbor);
  }
  return order;
}
