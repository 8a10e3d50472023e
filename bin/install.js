// Runs before `npm start` and `npm test`, so that both work on a fresh clone and after a pull.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** The tests and the linter more than double the installation, so `npm start` leaves them out. */
const withDevTools = !process.argv.includes('--omit=dev');

const root = new URL('..', import.meta.url);

/**
 * @param {string} path
 * @returns {Record<string, { version?: string, dev?: boolean, optional?: boolean, devOptional?: boolean }>}
 */
function packagesIn(path) {
  const file = new URL(path, root);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};
}

function isInstalled() {
  // npm writes this list last, so an installation that was interrupted has none.
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, dev, optional, devOptional }]) =>
      path === '' || (dev && !withDevTools) || optional || devOptional || installed[path]?.version === version,
  );
}

if (!isInstalled()) {
  console.error('Installing dependencies');
  const { status } = spawnSync(
    'npm',
    ['ci', withDevTools ? '--include=dev' : '--omit=dev', '--no-audit', '--no-fund', '--loglevel=error'],
    {
      cwd: root,
      // Standard output belongs to the program that `npm start -- exec` runs.
      stdio: ['ignore', 2, 2],
      shell: process.platform === 'win32',
    },
  );
  if (status !== 0) process.exit(status ?? 1);

  // The library is checked now, so that the first program is compiled as quickly as any other.
  const { load } = await import('./load.js');
  const { libraryModule } = await load('compiler/modules/library.ts');
  const { machines } = await load('machines/index.ts');
  for (const { profiles } of machines) for (const name in profiles) libraryModule('Prelude', profiles[name].target);
}
