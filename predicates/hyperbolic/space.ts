import { describe, GeometryError } from '../../kernel/errors.js';
import { type Points, type PointTable, readDimension, readPoints } from '../../kernel/point-table.js';
import { compare, fromDouble, ONE, type Rational } from '../../kernel/rational.js';
import { roundToDouble } from '../../kernel/rounding.js';
import { type Scalar, toRational } from '../../kernel/scalar.js';

/** The five models of hyperbolic space, then the other coordinates that people hold. */
export type Model =
  'poincare' | 'klein' | 'halfspace' | 'hyperboloid' | 'hemisphere' | 'polar' | 'spd' | 'normal' | 'cauchy' | 'laplace';

interface ModelTraits {
  /** The conformal coordinates in which sites are triangulated and filtered. */
  readonly chart: 'ball' | 'halfspace';
  /** Which entry of an exact site holds a square root. */
  readonly root: 'none' | 'h' | 'time';
  /** Whether a site keeps the row's own unit of length, so that the curvature enters the Lorentz form. */
  readonly scaled?: true;
  /** Numbers in a row beyond the dimension. */
  readonly extra: 0 | 1;
  /** Set for the models that are one particular plane. */
  readonly fixedCurvature?: number;
}

const TRAITS: Record<Model, ModelTraits> = {
  poincare: { chart: 'ball', root: 'none', extra: 0, scaled: true },
  klein: { chart: 'ball', root: 'h', extra: 0, scaled: true },
  halfspace: { chart: 'halfspace', root: 'none', extra: 0 },
  hyperboloid: { chart: 'ball', root: 'time', extra: 1, scaled: true },
  hemisphere: { chart: 'ball', root: 'time', extra: 1 },
  polar: { chart: 'ball', root: 'none', extra: 1 },
  spd: { chart: 'ball', root: 'h', extra: 1, fixedCurvature: -0.5 },
  normal: { chart: 'halfspace', root: 'h', extra: 0, fixedCurvature: -0.5 },
  cauchy: { chart: 'halfspace', root: 'none', extra: 0, fixedCurvature: -2 },
  laplace: { chart: 'halfspace', root: 'none', extra: 0, fixedCurvature: -1 },
};

export const MODELS = Object.keys(TRAITS) as readonly Model[];

/** A model at one curvature: all that is needed to say which site a row means. */
export interface Space extends ModelTraits {
  readonly model: Model;
  /** Negative; the nearest double. */
  readonly curvature: number;
  /** Minus the curvature, exactly. */
  readonly c: Rational;
  /** The f of the Lorentz form X₀Y₀ − f·ΣXᵢYᵢ on this space's sites: c where the model is `scaled`, else 1. */
  readonly form: Rational;
}

export function readModel(model: unknown): Model {
  if (MODELS.includes(model as Model)) return model as Model;
  const problem = model === undefined ? 'a model is required' : `unknown model ${describe(model)}`;
  throw new GeometryError('unknown-model', `${problem}; choose one of ${MODELS.join(', ')}`);
}

export function readSpace(name: unknown, curvature?: Scalar): Space {
  const model = readModel(name);
  const traits = TRAITS[model];
  const exact = readCurvature(curvature ?? traits.fixedCurvature ?? -1);
  const nearest = roundToDouble(exact);
  if (traits.fixedCurvature !== undefined && compare(exact, fromDouble(traits.fixedCurvature)) !== 0) {
    const reason = `the ${model} model has curvature ${traits.fixedCurvature}, not ${nearest}; leave the curvature out`;
    throw new GeometryError('bad-curvature', reason);
  }
  const c = { n: -exact.n, d: exact.d };
  return { ...traits, model, curvature: nearest, c, form: traits.scaled ? c : ONE };
}

function readCurvature(curvature: Scalar): Rational {
  let shown = describe(curvature);
  try {
    const exact = toRational(curvature);
    const nearest = roundToDouble(exact);
    if (nearest < 0 && Number.isFinite(nearest)) return exact;
    if (typeof curvature === 'object') shown = String(nearest);
  } catch (error) {
    if (!(error instanceof GeometryError) || error.code === 'limit-exceeded') throw error;
  }
  const rule = 'the curvature must be a negative number in the range of doubles';
  throw new GeometryError('bad-curvature', `${rule}, got ${shown}; where a library has a positive c, pass -c`);
}

/** Numbers in a row of this dimension. */
export function widthOf({ model, extra, fixedCurvature }: Space, dimension: number): number {
  if (fixedCurvature !== undefined ? dimension !== 2 : model === 'polar' && dimension < 2) {
    throw new GeometryError('bad-option', `the ${model} model does not exist in dimension ${dimension}`);
  }
  return model === 'polar' && dimension === 2 ? 2 : dimension + extra;
}

/** The dimension that rows of this width have. */
export function dimensionOf({ model, extra, fixedCurvature }: Space, width: number, index?: number): number {
  let expected: string | undefined;
  if (model === 'polar') {
    if (width === 2) return 2;
    if (width < 4) expected = '2 (r, θ), or r and a direction of 3 or more';
  } else if (fixedCurvature !== undefined) {
    if (width !== 2 + extra) expected = `${2 + extra}`;
  } else if (width <= extra) expected = `at least ${1 + extra}`;
  if (expected === undefined) return width - extra;
  throw new GeometryError('bad-shape', `has ${width} numbers, but a ${model} row has ${expected}`, index);
}

/** The caller's rows with their dimension, which is 0 if nothing tells it. Shapes are checked, positions not yet. */
export function readRows(space: Space, points: Points, dimension?: number): { table: PointTable; dimension: number } {
  const stated = readDimension(dimension) ?? (ArrayBuffer.isView(points) && space.fixedCurvature ? 2 : undefined);
  const table = readPoints(points, stated === undefined ? undefined : widthOf(space, stated));
  return { table, dimension: table.width === 0 ? 0 : dimensionOf(space, table.width, 0) };
}
