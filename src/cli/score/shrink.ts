import type { IsolatedModule } from './isolated-module.js';
import { type Judgement, judge } from './judge.js';
import type { Task } from './protocol.js';
import { spannedDimension } from './supports.js';

/** Each costs the whole time limit. */
const MAX_HANGS = 10;

/**
 * Drops ever shorter runs of points while the outcome stays the same, until no single point can go. The points keep
 * their span, so that the failure does not turn into one on flat input.
 */
export async function shrink(module: IsolatedModule, task: Task, judgement: Judgement): Promise<[Task, Judgement]> {
  const span = spannedDimension(task);
  let [smallest, failure] = [task, judgement];
  let hangs = 0;
  for (let run = Math.ceil(task.points.length / 2); run >= 1; ) {
    const before = smallest;
    for (let start = 0; start < smallest.points.length && hangs < MAX_HANGS; ) {
      const stays = (_: unknown, index: number): boolean => index < start || index >= start + run;
      const candidate = { points: smallest.points.filter(stays), weights: smallest.weights?.filter(stays) };
      const again = spannedDimension(candidate) === span ? await judge(module, candidate) : undefined;
      if (again?.outcome === 'hung') hangs++;
      if (again?.outcome === judgement.outcome) [smallest, failure] = [candidate, again];
      else start += run;
    }
    if (run > 1 || smallest === before) run >>= 1;
  }
  return [smallest, failure];
}
