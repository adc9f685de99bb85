// Prints the robustness tables. With --write, puts them and the picture into the docs.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { withSection } from './markdown.js';
import { scorePredicates } from './predicates.js';
import { signPicture } from './sign-picture.js';
import { scoreTriangulators } from './triangulations.js';

const PAGE = 'docs/robustness.md';

const { write } = parseArgs({ options: { write: { type: 'boolean' } } }).values;
const triangulations = scoreTriangulators();
const predicates = scorePredicates();
const sections = [
  ['Right triangulations at ordinary scales', triangulations.ordinary],
  ['Right triangulations at extreme scales', triangulations.extreme],
  ['Wrong signs at ordinary scales', predicates.ordinary],
  ['Wrong signs at extreme scales', predicates.extreme],
];
for (const [title, table] of sections) console.log(`${title}\n\n${table}\n`);

const folder = write ? 'docs/figures' : 'out';
mkdirSync(folder, { recursive: true });
writeFileSync(`${folder}/signs.svg`, signPicture());
console.log(`The signs over a grid of ulps are in ${folder}/signs.svg`);
if (write)
  writeFileSync(
    PAGE,
    sections.reduce((page, section) => withSection(page, ...section), readFileSync(PAGE, 'utf8')),
  );
if (!triangulations.allRight || !predicates.allRight) process.exitCode = 1;
