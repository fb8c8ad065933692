// The playground has dependencies of its own, so that the package and `npm test` do without them.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

export function ensureInstalled() {
  const folder = new URL('.', import.meta.url);
  const { dependencies, devDependencies } = JSON.parse(readFileSync(new URL('package.json', folder), 'utf8'));
  const isInstalled = (name) => existsSync(new URL(`node_modules/${name}/package.json`, folder));
  if (!Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled))
    execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { cwd: folder, stdio: 'inherit' });
}
