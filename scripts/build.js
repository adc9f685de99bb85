import { execSync } from 'node:child_process';
import { chmodSync } from 'node:fs';

execSync('npx --no-install tsc', { stdio: ['ignore', 2, 2] });
chmodSync('dist/src/cli/main.js', 0o755);
