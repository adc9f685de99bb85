import { describe } from '../../../kernel/errors.js';
import { type Problem, verifyTriangulation } from '../../verify/index.js';
import type { Simplices } from '../../verify/read-simplices.js';
import type { IsolatedModule } from './isolated-module.js';
import type { Task } from './protocol.js';
import { spannedDimension } from './supports.js';

/** From worst to best: a family is given the first that any of its inputs has. */
export const OUTCOMES = ['wrong', 'hung', 'threw', 'right', 'not supported'] as const;

export interface Judgement {
  outcome: (typeof OUTCOMES)[number];
  detail?: string;
  /** The first witness of a wrong answer. */
  problem?: Problem;
}

export function isFailure({ outcome }: Judgement): boolean {
  return outcome !== 'right' && outcome !== 'not supported';
}

export async function judge(module: IsolatedModule, task: Task): Promise<Judgement> {
  const result = await module.run(task);
  if (result.kind === 'hung' || result.kind === 'threw') return { outcome: result.kind, detail: result.detail };
  const value = result.kind === 'returned' ? result.value : undefined;
  if (value === null) return { outcome: 'not supported', detail: 'it returned null' };
  if (!Array.isArray(value) && !(ArrayBuffer.isView(value) && 'length' in value)) {
    return { outcome: 'wrong', detail: `it returned ${describe(value)}, not an array of simplices` };
  }
  // Many programs list only simplices of full dimension, and here there are none.
  if (value.length === 0 && spannedDimension(task) < task.points[0].length) {
    return { outcome: 'not supported', detail: 'it returned nothing for points that span fewer dimensions' };
  }
  const [problem] = verifyTriangulation(task.points, value as Simplices, { weights: task.weights }).problems;
  return problem ? { outcome: 'wrong', detail: `${problem.kind}: ${problem.message}`, problem } : { outcome: 'right' };
}
