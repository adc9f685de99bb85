import { bulgeOf } from '../outlines.js';
import { toKlein } from '../scene/charts.js';
import { type Motion, moveAll } from '../scene/motion.js';
import type { Scene } from '../scene/scene.js';
import { type Circle, type Figure, type Stage, straightEdges, toPixels } from './figure.js';
import { bendGeodesics, movedOutlines } from './moved-outlines.js';

/** Where the unit disk lies. */
export function diskOn({ width, height, gutter, zoom }: Stage): Circle {
  return { x: width / 2, y: height / 2, radius: zoom * (0.485 * Math.min(width, height) - gutter) };
}

export function poincareFigure(scene: Scene, motion: Motion, stage: Stage): Figure {
  const rim = diskOn(stage);
  const outlines = movedOutlines(scene, motion);
  bendGeodesics(outlines, geodesicBulge);
  toPixels(outlines.usedCorners, rim);
  const places = moveAll(motion, scene.positions.slice());
  const positions = toPixels(places.slice(), rim);
  const edgeArc: Figure['edgeArc'] = (from, to) => [
    positions[2 * from],
    positions[2 * from + 1],
    positions[2 * to],
    positions[2 * to + 1],
    geodesicBulge(places, from, to),
  ];
  return { stage, sites: scene.sites, positions, outlines, edges: scene.edges, edgeArc, rim };
}

export function kleinFigure(scene: Scene, motion: Motion, stage: Stage, rim = diskOn(stage)): Figure {
  const outlines = movedOutlines(scene, motion);
  toPixels(toKlein(outlines.usedCorners), rim);
  const positions = toPixels(toKlein(moveAll(motion, scene.positions.slice())), rim);
  return { stage, sites: scene.sites, positions, outlines, edges: scene.edges, edgeArc: straightEdges(positions), rim };
}

/** The geodesic from a to b leaves a along (b − a) / (1 − āb). No centre is needed, so a diameter is no special case. */
function geodesicBulge(points: Float64Array, from: number, to: number): number {
  const ax = points[2 * from];
  const ay = points[2 * from + 1];
  const bx = points[2 * to];
  const by = points[2 * to + 1];
  return bulgeOf(1 - ax * bx - ay * by, ay * bx - ax * by);
}
