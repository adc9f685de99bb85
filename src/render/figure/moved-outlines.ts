import { INFINITY, Outlines } from '../outlines.js';
import { type Motion, moveAll, turnOfRim } from '../scene/motion.js';

/** A scene's outlines after a motion, with no stretch at infinity longer than a quarter of the rim. */
export function movedOutlines(outlines: Outlines, motion: Motion): Outlines {
  const { starts, corners, across, bulges, siteCount, length } = outlines;
  const places = moveAll(motion, corners.subarray(0, 2 * length));
  const turnAt = (piece: number): number => turnOfRim(motion, [corners[2 * piece], corners[2 * piece + 1]]);
  const moved = new Outlines(siteCount, length + 4);
  for (let site = 0; site < siteCount; moved.close(site++)) {
    for (let piece = starts[site]; piece < starts[site + 1]; piece++) {
      const x = places[2 * piece];
      const y = places[2 * piece + 1];
      if (across[piece] !== INFINITY) moved.add(x, y, across[piece], 0);
      else addStretch(moved, x, y, 4 * Math.atan(bulges[piece]) + turnAt(outlines.next(site, piece)) - turnAt(piece));
    }
  }
  return moved;
}

function addStretch(outlines: Outlines, x: number, y: number, sweep: number): void {
  const steps = Math.max(1, Math.ceil(sweep / (Math.PI / 2)));
  for (let step = 0; step < steps; step++) {
    const [cos, sin] = [Math.cos((sweep * step) / steps), Math.sin((sweep * step) / steps)];
    outlines.add(x * cos - y * sin, x * sin + y * cos, INFINITY, Math.tan(sweep / steps / 4));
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
