import { INFINITY, type Outlines } from '../outlines.js';
import type { Complex } from '../scene/charts.js';
import { inverse, type Motion, move, moveAll, turnOfRim } from '../scene/motion.js';
import type { Scene } from '../scene/scene.js';

/** A scene's outlines after a motion, with no stretch at infinity longer than a quarter of the rim. */
export function movedOutlines({ outlines, scratch }: Scene, motion: Motion): Outlines {
  const { starts, corners, across, bulges, siteCount } = outlines;
  const cornerAt = (piece: number): Complex => [corners[2 * piece], corners[2 * piece + 1]];
  const moved = scratch[0].cleared();
  for (let site = 0; site < siteCount; moved.close(site++)) {
    for (let piece = starts[site]; piece < starts[site + 1]; piece++) {
      if (across[piece] !== INFINITY) moved.add(corners[2 * piece], corners[2 * piece + 1], across[piece], 0);
      else addStretch(moved, motion, cornerAt(piece), cornerAt(outlines.next(site, piece)), bulges[piece]);
    }
  }
  moveAll(motion, moved.usedCorners);
  return moved;
}

/** Adds a stretch in parts that will be equal once they are moved. */
function addStretch(outlines: Outlines, motion: Motion, from: Complex, to: Complex, bulge: number): void {
  const sweep = 4 * Math.atan(bulge) + turnOfRim(motion, to) - turnOfRim(motion, from);
  const steps = Math.max(1, Math.ceil(sweep / (Math.PI / 2)));
  const share = Math.tan(sweep / steps / 4);
  outlines.add(from[0], from[1], INFINITY, share);
  for (let step = 1; step < steps; step++) {
    const [x, y] = move(motion, from);
    const angle = Math.atan2(y, x) + (sweep * step) / steps;
    outlines.add(...move(inverse(motion), [Math.cos(angle), Math.sin(angle)]), INFINITY, share);
  }
}

/** Sets the bulge of each piece that is a geodesic. */
export function bendGeodesics(
  outlines: Outlines,
  bulge: (points: Float64Array, from: number, to: number) => number,
): void {
  const { starts, corners, across, bulges, siteCount } = outlines;
  for (let site = 0; site < siteCount; site++) {
    for (let piece = starts[site]; piece < starts[site + 1]; piece++) {
      if (across[piece] !== INFINITY) bulges[piece] = bulge(corners, piece, outlines.next(site, piece));
    }
  }
}
