import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, lstatSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test, vi } from 'vitest';
import { writeOutput } from '../../src/cli/output.js';
import { withProgress } from '../../src/cli/progress.js';
import { scratchFolder } from './harness.js';

const file = scratchFolder();
const built = (name: string) => new URL(`../../dist/src/cli/${name}`, import.meta.url);
const COMMAND = fileURLToPath(built('main.js'));

test('a failure while writing keeps the old file and leaves no other', async () => {
  mkdirSync(file('failing'));
  const path = file('failing/out.txt', 'old');
  function* failing() {
    yield 'x'.repeat(200_000);
    throw new Error('planted');
  }
  await expect(writeOutput(path, failing())).rejects.toThrow('planted');
  expect([readdirSync(file('failing')), readFileSync(path, 'utf8')]).toEqual([['out.txt'], 'old']);
});

test('progress shows on a terminal only, and is wiped', () => {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  vi.spyOn(performance, 'now').mockReturnValue(1e6);
  vi.stubEnv('TERM', 'xterm');
  const { isTTY } = process.stderr;
  for (const isTerminal of [false, true]) {
    process.stderr.isTTY = isTerminal;
    withProgress('building', (onProgress) => onProgress(1, 4));
  }
  const written = write.mock.calls.map(([text]) => text);
  process.stderr.isTTY = isTTY;
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  expect(written).toEqual(['\r\x1b[Kbuilding: 25% of 4', '\r\x1b[K']);
});

describe.skipIf(process.platform === 'win32')('with links, pipes and signals', () => {
  test('a link stays a link, and its file keeps its permissions', async () => {
    chmodSync(file('target.txt', 'old'), 0o640);
    symlinkSync('target.txt', file('link.txt'));
    symlinkSync('new.txt', file('dangling.txt'));
    await writeOutput(file('link.txt'), 'new');
    await writeOutput(file('dangling.txt'), 'made');
    expect(lstatSync(file('link.txt')).isSymbolicLink()).toBe(true);
    expect(statSync(file('target.txt')).mode & 0o777).toBe(0o640);
    expect(['target.txt', 'new.txt'].map((name) => readFileSync(file(name), 'utf8'))).toEqual(['new', 'made']);
  });

  test('from standard input to /dev/stdout, which the shell appends to a file', () => {
    const log = file('log.txt', 'before\n');
    const script = '"$0" "$1" triangulate - --format edges -o /dev/stdout >> "$2"';
    expect(spawnSync('sh', ['-c', script, process.execPath, COMMAND, log], { input: '0\n1\n' }).status).toBe(0);
    expect(readFileSync(log, 'utf8')).toBe('before\n0 1\n');
  });

  test('a closed pipe is no error', async () => {
    const child = spawn(process.execPath, [COMMAND, 'triangulate', '-', '--format', 'edges']);
    let stderr = '';
    child.stderr.on('data', (text) => {
      stderr += text;
    });
    child.stdout.destroy();
    child.stdin.end('0\n1\n');
    const [status] = await once(child, 'close');
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  });

  test('Ctrl-C while writing keeps the old file and leaves no other', () => {
    mkdirSync(file('stopped'));
    const path = file('stopped/out.txt', 'old');
    const script = `
      import { writeOutput } from ${JSON.stringify(built('output.js'))};
      function* interrupted() {
        for (let chunk = 0; chunk < 100; chunk++) {
          if (chunk === 2) process.kill(process.pid, 'SIGINT');
          yield 'x'.repeat(100_000);
        }
      }
      await writeOutput(process.argv[1], interrupted());`;
    expect(spawnSync(process.execPath, ['--input-type=module', '-e', script, path]).signal).toBe('SIGINT');
    expect([readdirSync(file('stopped')), readFileSync(path, 'utf8')]).toEqual([['out.txt'], 'old']);
  });
});
