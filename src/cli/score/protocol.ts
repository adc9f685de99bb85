import type { CorpusInput } from '../../corpus/index.js';

/** What a triangulator is given. */
export type Task = Pick<CorpusInput, 'points' | 'weights'>;

/** What the child process says: first `loaded` or `threw`, then `returned` or `threw` for each task. */
export type Reply =
  { kind: 'loaded'; supports: unknown } | { kind: 'returned'; value: unknown } | { kind: 'threw'; detail: string };

/** Replies are wrapped, because the module can send messages of its own. */
export interface Envelope {
  beltrami?: Reply;
}
