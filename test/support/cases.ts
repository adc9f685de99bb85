import { readFileSync } from 'node:fs';

export function readCases(kind: 'euclidean' | 'hyperbolic') {
  const text = readFileSync(new URL(`../cases/${kind}.jsonl`, import.meta.url), 'utf8');
  return text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}
