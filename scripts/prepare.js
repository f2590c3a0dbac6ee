// Builds after an install and before a pack. npm also runs this for each `npx machstem` in a checkout, which should not
// wait for a build that it already has.

import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const isBuilt = existsSync(new URL('../dist/cli.js', import.meta.url));
if (!(process.env.npm_command === 'exec' && isBuilt)) execSync('npm run build', { stdio: 'inherit' });
