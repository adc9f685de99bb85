import { GeometryError } from '../../kernel/errors.js';
import type { Points } from '../../kernel/point-table.js';
import type { Complex } from '../api/complex.js';
import type { TriangulateOptions } from '../triangulation/types.js';
import type { Verdict } from '../verify/problem.js';
import type { BuildFlags } from './flags.js';
import type { Input } from './input.js';
import { EXIT, report } from './messages.js';
import { withProgress, withStatus } from './progress.js';

/** From here on, the steps after a build take long enough to be named on a terminal. */
export const MANY_ROWS = 20_000;

const WAYS_PAST_THE_LIMIT = `
To raise the limit, pass --max-simplices N; memory grows with N.
These commands need no complex and work in any dimension: beltrami nearest, beltrami mst, beltrami ball.`;

/** Builds a complex whose indices are the file's data rows. */
export function build<Result extends Complex>(
  input: Input,
  { maxSimplices }: BuildFlags,
  construct: (points: Points, options: TriangulateOptions) => Result,
): Result {
  const { points, weights } = input.allRows();
  const options = { dimension: input.dimension, maxSimplices, ...(weights && { weights }) };
  try {
    const result = input.blame(() =>
      withProgress('building', (onProgress) => construct(points, { ...options, onProgress })),
    );
    for (const row of input.dataset.skipped.keys()) result.remove(row);
    return result;
  } catch (error) {
    if (isOverLimit(error)) error.message += WAYS_PAST_THE_LIMIT;
    throw error;
  }
}

/** Whether the complex as a whole was refused, and not one of its rows. */
export function isOverLimit(error: unknown): error is GeometryError {
  return error instanceof GeometryError && error.code === 'limit-exceeded' && error.index === undefined;
}

/** Carries out `--verify`. A result that fails is not to be written. */
export function passesCheck(input: Input, flags: BuildFlags, result: { verify(): Verdict }): boolean {
  if (!flags.verify) return true;
  const { ok, problems } = withStatus('verifying', input.dataset.count > MANY_ROWS / 10, () => result.verify());
  if (ok) report('verified', 'ok, the independent exact check found no problem');
  else process.exitCode = EXIT.checkFailed;
  for (const { kind, message } of problems) report('error', `verification failed: ${kind}: ${message}`);
  return ok;
}
