import { describe, GeometryError } from '../../kernel/errors.js';
import { type Point, PointTable } from '../../kernel/point-table.js';
import type { Rational } from '../../kernel/rational.js';

export const VIEWS = ['poincare', 'klein', 'halfspace', 'power'] as const;

/** The Poincaré disk, the Klein disk, the upper half-plane, or the power diagram of which the Klein disk is a part. */
export type View = (typeof VIEWS)[number];

/** The parts of a picture. */
export interface Layers {
  /** Filled cells; neighbours differ in colour. On unless turned off. */
  cells?: boolean;
  /** The borders between cells. On unless turned off. */
  walls?: boolean;
  /** Delaunay edges. On by default for a triangulation, and for a hyperbolic diagram of up to 200 sites. */
  edges?: boolean;
  /** A dot for each site. On unless turned off. */
  sites?: boolean;
  /** Text by site index. A label that would cover another is left out. */
  labels?: ArrayLike<string | undefined>;
}

export interface DrawOptions extends Layers {
  /** Defaults to the input's model where that is a view, and to `poincare` otherwise. A triangulation has only `power`. */
  view?: View;
  /** In pixels. Defaults to the width of the context's canvas, or else 800. */
  width?: number;
  /** In pixels. Defaults to the height of the context's canvas, or else to what suits the width and the view. */
  height?: number;
  /** A row in the input's coordinates, to be moved to the middle of the picture. */
  center?: Point;
  /** Magnifies the middle of the picture; from 0.01 to 1000. */
  zoom?: number;
}

export interface SvgOptions extends DrawOptions {
  /** The picture's name, for tooltips and screen readers. */
  title?: string;
}

/** The rectangle that a picture fills, with y down. */
export interface Viewport {
  readonly width: number;
  readonly height: number;
  readonly zoom: number;
}

export const MAX_ZOOM = 1000;

export function readView(view: unknown): View {
  if (VIEWS.includes(view as View)) return view as View;
  throw new GeometryError('bad-option', `there is no view ${describe(view)}; choose one of ${VIEWS.join(', ')}`);
}

export function readViewport(options: DrawOptions, view: View): Viewport {
  const width = readNumber('width', options.width ?? 800, 1, 100_000);
  const height = readNumber(
    'height',
    options.height ?? Math.ceil(view === 'halfspace' ? 0.625 * width : width),
    1,
    100_000,
  );
  return { width, height, zoom: readNumber('zoom', options.zoom ?? 1, 0.01, MAX_ZOOM) };
}

function readNumber(name: string, value: unknown, least: number, most: number): number {
  if (typeof value === 'number' && value >= least && value <= most) return value;
  throw new GeometryError('bad-option', `${name} must be a number from ${least} to ${most}, got ${describe(value)}`);
}

/** Passes the exact centre to `use`. An error then names the option, not a row. */
export function readCenter<T>(center: Point, width: number, use: (row: Rational[]) => T): T {
  try {
    const table = new PointTable(width);
    table.push(center);
    return use(table.row(0));
  } catch (error) {
    throw error instanceof GeometryError ? new GeometryError(error.code, `center: ${error.reason}`) : error;
  }
}

export function checkLabels(labels: unknown): void {
  if (labels === undefined || (typeof labels === 'object' && labels !== null && 'length' in labels)) return;
  throw new GeometryError('bad-option', `labels must be an array with a text for each site, got ${describe(labels)}`);
}

/** Dimension 0 is a result that has seen no point, which draws as an empty plane. */
export function requirePlane(dimension: number): void {
  if (dimension === 2 || dimension === 0) return;
  const reason = `there is no picture of a diagram in dimension ${dimension}: only diagrams of the plane can be drawn`;
  throw new GeometryError('bad-option', `${reason}; use its edges or faces, or give sites of dimension 2`);
}
