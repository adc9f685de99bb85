import { spawnSync } from 'node:child_process';

/** Qt splits merged facets, Qz copes with cospherical input, Q12 goes on past wide facets, and i lists the simplices. */
export default function qdelaunay(points) {
  const input = `${points[0].length}\n${points.length}\n${points.map((point) => point.join(' ')).join('\n')}\n`;
  const options = ['Qt', 'Qz', 'Q12', 'i'];
  const { status, signal, stdout, stderr } = spawnSync('qdelaunay', options, {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(stderr.match(/QH6\d+.*/)?.[0] ?? `qdelaunay ended with ${signal ?? status}`);
  return stdout.trim().split(/\s+/).slice(1).map(Number);
}

export const supports = { dimensions: [2, 3, 4], lowerDimensions: false };
