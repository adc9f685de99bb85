/** The program that runs a user's triangulator, in a process of its own. Its argument is the module's URL. */
import { inspect } from 'node:util';
import type { Envelope, Reply, Task } from './protocol.js';

async function answer(work: () => Promise<Reply>): Promise<void> {
  const send = (beltrami: Reply): unknown => process.send?.({ beltrami } satisfies Envelope);
  try {
    send(await work());
  } catch (error) {
    const text = error instanceof Error || typeof error === 'string' ? String(error) : inspect(error);
    send({ kind: 'threw', detail: text.trim().split('\n')[0].slice(0, 200) });
  }
}

process.on('disconnect', () => process.exit());

await answer(async () => {
  const { default: exported, supports } = await import(process.argv[2]);
  // CommonJS compiled from an ES module keeps its exports one level down.
  const triangulate = exported?.default ?? exported;
  if (typeof triangulate !== 'function') throw 'its default export must be a function from points to simplices';
  process.on('message', ({ points, weights }: Task) =>
    answer(async () => ({
      kind: 'returned',
      // Without weights there is no second argument, which some triangulators would read as a flag.
      value: await (weights ? triangulate(points, { weights }) : triangulate(points)),
    })),
  );
  return { kind: 'loaded', supports: supports ?? exported.supports };
});
