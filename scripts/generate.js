// Rewrites predicates/generated. The generator is bundled alone, so this works while that folder is missing or broken.
import { writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';

const options = { entryPoints: ['predicates/generator/files.ts'], bundle: true, format: 'esm', write: false };
const [bundle] = buildSync(options).outputFiles;
const { generateFiles } = await import(`data:text/javascript,${encodeURIComponent(bundle.text)}`);
for (const [name, text] of generateFiles()) writeFileSync(`predicates/generated/${name}`, text);
