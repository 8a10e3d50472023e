// Loads the package's TypeScript from plain Node.
//
// Starting tsx takes longer than all the rest of a short `exec`, and every worker would start it again. So each source
// file is translated once, into a mirror of the package in the cache, and again only when it changes. Where that cannot
// be done, as with no writable cache, or when THUNKBENCH_LOADER is `tsx`, tsx runs the sources in place.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, statSync, utimesSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { cacheDirectory } from '../compiler/cache-directory.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const SOURCE_FOLDERS = ['compiler', 'harness', 'hdl', 'machines', 'report', 'results'];

/** @type {Promise<(file: string) => string> | undefined} */
let locator;

/**
 * Imports a module of this package.
 * @param {string} file Its path in the package, such as `harness/api.ts`.
 */
export async function load(file) {
  locator ??= process.env.THUNKBENCH_LOADER === 'tsx' ? inPlace() : mirrored().catch(inPlace);
  return import(pathToFileURL((await locator)(file)).href);
}

async function inPlace() {
  const { register } = await import('tsx/esm/api');
  register({ tsconfig: false });
  return (/** @type {string} */ file) => join(ROOT, file);
}

async function mirrored() {
  const mirror = join(cacheDirectory(), 'code', createHash('sha256').update(ROOT).digest('hex').slice(0, 16));
  const copyOf = (/** @type {string} */ file) => join(mirror, translatedName(file));
  // A copy names its dependencies by their full paths, so it is also out of date when they have been installed again.
  const installed = new URL('..', import.meta.resolve('env-paths'));
  const setUp = Math.max(changeTime(installed), changeTime(new URL(import.meta.url)));
  const stale = SOURCE_FOLDERS.flatMap(sourcesIn)
    .map((file) => ({ file, stamp: Math.max(setUp, changeTime(join(ROOT, file))) }))
    .filter(({ file, stamp }) => Math.round(statSync(copyOf(file), { throwIfNoEntry: false })?.mtimeMs ?? 0) !== stamp);
  if (stale.length === 0) return copyOf;

  mkdirSync(mirror, { recursive: true });
  await Promise.all(stale.map(async ({ file, stamp }) => place(copyOf(file), await translate(file), stamp)));
  return copyOf;
}

/** @param {string} file */
function translatedName(file) {
  return file.replace(/\.ts$/, '.mjs');
}

/**
 * Unlike the time of modification, this cannot be set back by an archive or a copy.
 * @param {string | URL} path
 */
function changeTime(path) {
  return Math.round(statSync(path).ctimeMs);
}

/**
 * @param {string} folder
 * @returns {string[]}
 */
function sourcesIn(folder) {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === 'testing' ? [] : sourcesIn(path);
    return entry.name.endsWith('.ts') && !entry.name.endsWith('.test.ts') ? [path] : [];
  });
}

/**
 * One file as JavaScript that still believes itself to be in the package, and so finds the files beside it.
 * @param {string} file
 */
async function translate(file) {
  const { build } = await import('esbuild');
  const source = join(ROOT, file);
  const url = pathToFileURL(source);
  /** @param {string} specifier */
  const redirect = (specifier) => {
    if (!specifier.startsWith('.')) return import.meta.resolve(specifier);
    return specifier.endsWith('.ts') ? translatedName(specifier) : new URL(specifier, url).href;
  };
  const { outputFiles } = await build({
    stdin: { contents: readFileSync(source), loader: 'ts', sourcefile: relative(ROOT, source) },
    bundle: true,
    write: false,
    format: 'esm',
    target: 'node20',
    logLevel: 'silent',
    tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
    define: {
      'import.meta.url': JSON.stringify(url.href),
      'import.meta.dirname': JSON.stringify(dirname(source)),
      'import.meta.filename': JSON.stringify(source),
    },
    plugins: [
      {
        name: 'mirror',
        setup: ({ onResolve }) => onResolve({ filter: /./ }, ({ path }) => ({ path: redirect(path), external: true })),
      },
    ],
  });
  return outputFiles.map(({ text }) => text).join('');
}

/**
 * Other processes may be reading the copy, or writing it too, so it appears whole. Until it has its stamp, it is out of date.
 * @param {string} path
 * @param {string} text
 * @param {number} stamp
 */
async function place(path, text, stamp) {
  const { sync: writeFileAtomic } = (await import('write-file-atomic')).default;
  mkdirSync(dirname(path), { recursive: true });
  writeFileAtomic(path, text, { fsync: false });
  utimesSync(path, stamp / 1000, stamp / 1000);
}
