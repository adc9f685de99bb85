/** The numbers below `count` in runs that compare equal. The runs are in order, and each is ascending. */
export function* equalRuns(count: number, compare: (a: number, b: number) => number): Generator<number[]> {
  const order = new Uint32Array(count).map((_, i) => i).sort((a, b) => compare(a, b) || a - b);
  for (let at = 0; at < count; ) {
    const run = [order[at++]];
    while (at < count && compare(run[0], order[at]) === 0) run.push(order[at++]);
    yield run;
  }
}

/** Lexicographic order. */
export function compareLists(a: readonly number[], b: readonly number[]): number {
  for (let i = 0; i < a.length && i < b.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return a.length - b.length;
}

export function ascending(values: Iterable<number>): number[] {
  return [...values].sort((a, b) => a - b);
}
