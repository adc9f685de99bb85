import { describe, GeometryError } from '../../../kernel/errors.js';
import type { CorpusInput } from '../../corpus/index.js';
import { liftInput } from '../../verify/verify-triangulation.js';
import type { Task } from './protocol.js';

/** What a module claims, unless its export `supports` says otherwise. Nothing else is run or counted. */
const DEFAULTS = { weights: false, fractions: false, duplicates: true, lowerDimensions: true, extremeScales: true };

export type Supports = typeof DEFAULTS & { dimensions?: number[] };

/** @throws GeometryError if the export is malformed */
export function readSupports(given: unknown = {}): Supports {
  const refuse = (reason: string): never => {
    throw new GeometryError('bad-option', `the module's export "supports" ${reason}`);
  };
  if (typeof given !== 'object' || given === null) return refuse(`must be an object, got ${describe(given)}`);
  for (const [key, value] of Object.entries(given)) {
    if (key === 'dimensions') {
      if (!Array.isArray(value) || !value.every(Number.isInteger))
        refuse('needs whole numbers as dimensions, like [2, 3]');
    } else if (!Object.hasOwn(DEFAULTS, key)) {
      refuse(`has the unknown key ${describe(key)}; choose from dimensions, ${Object.keys(DEFAULTS).join(', ')}`);
    } else if (typeof value !== 'boolean') refuse(`needs true or false for ${key}, got ${describe(value)}`);
  }
  return { ...DEFAULTS, ...given };
}

/** The key of `supports` that rules this input out, if one does. */
export function unclaimed(supports: Supports, input: CorpusInput): keyof Supports | undefined {
  if (supports.dimensions?.includes(input.dimension) === false) return 'dimensions';
  if (!supports.weights && input.weights) return 'weights';
  if (!supports.fractions && input.points.some((point) => point.some((x) => typeof x === 'string'))) return 'fractions';
  if (!supports.extremeScales && input.scale === 'extreme') return 'extremeScales';
  if (!supports.duplicates && input.facts.duplicateCount) return 'duplicates';
  if (!supports.lowerDimensions && spannedDimension(input) < input.dimension) return 'lowerDimensions';
  return undefined;
}

export function spannedDimension({ points }: Task): number {
  return liftInput(points).affineDimension;
}
