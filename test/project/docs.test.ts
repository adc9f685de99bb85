import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const node = (...args) => promisify(execFile)(process.execPath, args);
mkdirSync('out', { recursive: true });

describe.concurrent.each(pages)('%s', (page) => {
  const text = readFileSync(page, 'utf8');

  // Each `js` block is a program, and its `// prints:` comments are lines of its output, in order.
  const examples = [...text.matchAll(/^```js\n(.*?)^```$/gms)].map((match, i) => [i + 1, match[1]]);
  test.each(examples)('example %i runs and prints what it says', async (_, code) => {
    const { stdout, stderr } = await node('--input-type=module', '--eval', code);
    expect(stderr).toBe('');
    let rest = stdout.split('\n');
    for (const [, promised] of code.matchAll(/\/\/ prints: (.*)$/gm)) {
      expect(rest).toContain(promised);
      rest = rest.slice(rest.indexOf(promised) + 1);
    }
  });

  test('its links lead somewhere', () => {
    const prose = text.replace(/```.*?```|`.*?`/gs, '');
    const anchorOf = (heading) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\d -]/gu, '')
        .replaceAll(' ', '-');
    const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      if (!existsSync(target) || !anchor) return !existsSync(target);
      return ![...readFileSync(target, 'utf8').matchAll(/^#+ (.*)$/gm)].some(
        ([, heading]) => anchorOf(heading) === anchor,
      );
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

test('the README lists every page', () => {
  const readme = readFileSync('README.md', 'utf8');
  expect(pages.slice(1).filter((page) => !readme.includes(`(${page})`))).toEqual([]);
});
