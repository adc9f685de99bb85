import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, vi } from 'vitest';
import { run } from '../../src/cli/program.js';

/** A folder that lasts as long as the test file, and a way to name or write a file in it. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'beltrami-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name: string, content?: string | Uint8Array) => {
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}

/** Runs a command line in this process. */
export async function beltrami(...args: string[]) {
  const output = { stdout: '', stderr: '' };
  const spies = (['stdout', 'stderr'] as const).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text, done) => {
      output[name] += text;
      if (typeof done === 'function') (done as () => void)();
      return true;
    }),
  );
  try {
    await run(args);
    return { ...output, status: process.exitCode ?? 0 };
  } finally {
    for (const spy of spies) spy.mockRestore();
    process.exitCode = undefined;
  }
}
