#!/usr/bin/env node
import { run } from './program.js';

// A failed write reaches its writer through the callback. Without a listener it would also end the process.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

await run(process.argv.slice(2));
