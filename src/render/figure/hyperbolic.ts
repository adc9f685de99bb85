import type { View } from '../options.js';
import { type Complex, halfplaneToDisk, kleinToDisk } from '../scene/charts.js';
import type { Motion } from '../scene/motion.js';
import type { Scene } from '../scene/scene.js';
import { diskOn, kleinFigure, poincareFigure } from './disks.js';
import type { Circle, Figure, Stage } from './figure.js';
import { halfplaneFigure, halfplaneOn } from './halfplane.js';
import { powerDiskOn, powerFigure } from './power.js';

/** How the plane is laid on the stage. */
export interface Projection {
  readonly view: View;
  readonly stage: Stage;
  /** The window of the half-plane view, from `halfplaneReach`. */
  readonly reach: readonly number[];
}

export function hyperbolicFigure(scene: Scene, motion: Motion, { view, stage, reach }: Projection): Figure {
  if (view === 'halfspace') return halfplaneFigure(scene, motion, stage, halfplaneOn(stage, reach));
  return { poincare: poincareFigure, klein: kleinFigure, power: powerFigure }[view](scene, motion, stage);
}

/** The point of the Poincaré disk that a pixel shows, if it is inside the model. */
export function pointAt(projection: Projection, pixelX: number, pixelY: number): Complex | undefined {
  const { x, y, radius } = unitCircle(projection);
  const point: Complex = [(pixelX - x) / radius, (y - pixelY) / radius];
  if (projection.view === 'halfspace') return point[1] > 0 ? halfplaneToDisk(point) : undefined;
  if (Math.hypot(point[0], point[1]) >= 1) return undefined;
  return projection.view === 'poincare' ? point : kleinToDisk(point);
}

function unitCircle({ view, stage, reach }: Projection): Circle {
  if (view === 'halfspace') return halfplaneOn(stage, reach);
  return view === 'power' ? powerDiskOn(stage) : diskOn(stage);
}
