// `npm run test:browser`: installs what the browser tests need, checks the page's types, and runs them.
import { execSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ensureInstalled } from './install.js';

function onPath(...programs) {
  const folders = process.env.PATH.split(delimiter);
  return programs.flatMap((program) => folders.map((folder) => join(folder, program))).find(existsSync);
}

const findChromium = () => process.env.CHROMIUM ?? onPath('chromium', 'chromium-browser', 'google-chrome');

if (!findChromium() && process.getuid?.() === 0 && onPath('apt-get'))
  execSync('apt-get update -qq && apt-get install -y -qq chromium', { stdio: ['ignore', 'ignore', 'inherit'] });
if (!findChromium()) {
  console.error('The browser tests need Chromium. Install it, or give its path in the CHROMIUM variable.');
  process.exit(1);
}
ensureInstalled();

const { status } = spawnSync('npx tsc -p docs/playground && npx mocha --no-package -t 60000 docs/playground/spec', {
  cwd: new URL('../..', import.meta.url),
  env: { ...process.env, CHROMIUM: findChromium() },
  shell: true,
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
