import { execSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { bundleViewer } from './bundle-viewer.js';

execSync('npx --no-install tsc', { stdio: ['ignore', 2, 2] });
chmodSync('dist/src/cli/main.js', 0o755);
bundleViewer();
