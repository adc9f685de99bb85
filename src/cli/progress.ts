/** Work that ends sooner shows nothing. */
const QUIET_MILLISECONDS = 400;
const REFRESH_MILLISECONDS = 100;
const CLEAR_LINE = '\r\x1b[K';

type OnProgress = (done: number, total: number) => void;

/**
 * Runs synchronous work and shows its progress on standard error, if that is a terminal. Writes to a terminal are
 * synchronous, so they appear although the event loop stands still.
 */
export function withProgress<T>(task: string, work: (onProgress: OnProgress) => T): T {
  if (!showsProgress()) return work(() => {});
  let due = QUIET_MILLISECONDS;
  try {
    return work((done, total) => {
      if (performance.now() < due) return;
      due = performance.now() + REFRESH_MILLISECONDS;
      process.stderr.write(`${CLEAR_LINE}${task}: ${Math.floor((100 * done) / Math.max(total, 1))}% of ${total}`);
    });
  } finally {
    if (due > QUIET_MILLISECONDS) process.stderr.write(CLEAR_LINE);
  }
}

/** For work that cannot say how far it is: names it while it runs, if it is large enough to be waited for. */
export function withStatus<T>(task: string, isLarge: boolean, work: () => T): T {
  if (!isLarge || !showsProgress()) return work();
  process.stderr.write(`${CLEAR_LINE}${task}...`);
  try {
    return work();
  } finally {
    process.stderr.write(CLEAR_LINE);
  }
}

function showsProgress(): boolean {
  return process.stderr.isTTY && process.env.TERM !== 'dumb';
}
