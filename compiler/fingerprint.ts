// Hashes of the package's own source, so that nothing made by one version of it is taken for another's.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const PACKAGE = fileURLToPath(new URL('..', import.meta.url));
const SOURCE = /(?<!\.test)\.(ts|js|hs|h|fl|v|vh|cpp)$/;
const TEST_FOLDERS = new Set(['tests', 'testing', 'vectors']);

const known = new Map<string, string>();

/** A hash of the source files, tests aside, at these paths from the package's root. */
export function fingerprint(paths: readonly string[]): string {
  const key = paths.join();
  if (!known.has(key)) {
    const hash = createHash('sha256');
    for (const file of paths.flatMap(sourcesAt)) {
      const bytes = readFileSync(join(PACKAGE, file));
      hash.update(`${file} ${bytes.length}\n`).update(bytes);
    }
    known.set(key, hash.digest('hex'));
  }
  return known.get(key)!;
}

function sourcesAt(path: string): string[] {
  if (!statSync(join(PACKAGE, path)).isDirectory()) return SOURCE.test(path) ? [path] : [];
  const entries = readdirSync(join(PACKAGE, path)).filter(
    (entry) => !TEST_FOLDERS.has(entry) && !entry.startsWith('.'),
  );
  return entries.sort().flatMap((entry) => sourcesAt(`${path}/${entry}`));
}
