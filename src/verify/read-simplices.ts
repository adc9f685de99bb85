import { describe } from '../../kernel/errors.js';
import type { Lifting } from './lifting.js';
import { type Problem, problem } from './problem.js';
import { ascending } from './runs.js';
import { SimplexList } from './simplex-list.js';

/** Point indices: one row for each simplex, or all in one flat array. */
export type Simplices = ArrayLike<number | bigint> | ArrayLike<ArrayLike<number | bigint>>;

/** Yields what keeps `given` from being a list of simplices on these points, or else returns that list. */
export function* readSimplices(lifting: Lifting, given: Simplices): Generator<Problem, SimplexList | undefined> {
  const size = lifting.affineDimension + 1;
  const rule =
    size === 0 ? 'there are no points' : `the points span dimension ${size - 1}, so a simplex has ${size} of them`;
  const isNested = typeof given[0] === 'object';
  if (given.length > 0 && (size === 0 || (!isNested && given.length % size !== 0))) {
    yield problem('bad-simplex', `the list has ${given.length} entries, but ${rule}`, []);
    return undefined;
  }
  const count = isNested || size === 0 ? given.length : given.length / size;
  const vertices: number[] = [];
  for (let number = 0; number < count; number++) {
    // One entry too many is enough to show that a row is no simplex, however long it is.
    const entries = isNested ? slice(given[number] ?? [], 0, size + 1) : slice(given, number * size, size);
    const stray = entries.findIndex((entry) => !Number.isInteger(entry) || !lifting.rows[entry as number]);
    const simplex = entries as number[];
    if (stray >= 0) {
      const message = `simplex ${number} names ${describe(entries[stray])}, which is no point's index; they count from 0`;
      yield problem('bad-simplex', message, [], [number]);
    } else if (simplex.length !== size) {
      const { length = 0 } = (given[number] ?? []) as Partial<ArrayLike<unknown>>;
      const kind = simplex.length > size && length < lifting.rows[simplex[0]].length ? 'flat' : 'bad';
      yield problem(`${kind}-simplex`, `simplex ${number} has ${length} points, but ${rule}`, simplex, [number]);
    } else for (const vertex of ascending(simplex)) vertices.push(vertex);
  }
  return vertices.length === count * size ? new SimplexList(vertices, size) : undefined;
}

function slice(list: unknown, start: number, length: number): unknown[] {
  const entries: unknown[] = Array.prototype.slice.call(list, start, start + length);
  return Array.from(entries, (entry) => (typeof entry === 'bigint' ? Number(entry) : entry));
}
