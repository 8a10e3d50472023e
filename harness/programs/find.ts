// The programs that an experiment's entry names: in the corpus, in the user's folders, or in a nofib checkout.
import { basename, dirname, extname, isAbsolute, join } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import type { Diagnostic } from '../../compiler/source/diagnostic.ts';
import { UnreadableText } from '../../compiler/source/text.ts';
import { programsNamed } from '../../results/selector.ts';
import { kindOf, missing, PACKAGE_ROOT, resolveWritten, writtenFrom } from '../host/paths.ts';
import { closest, correction, listed, quoted } from '../basics/wording.ts';
import type { Site } from '../yaml/file.ts';
import { type Benchmark, DESCRIPTION_FILE } from './benchmark.ts';
import { readDescription } from './description.ts';
import { isNofibFolder, nofibBenchmarks } from './nofib.ts';
import { hasMain, hasProgramExtension, mainFilesIn, notAProgram } from './source-kinds.ts';
import { executablesAt, splitPath } from './cabal/executables.ts';
import { reportingAt } from './cabal/mistakes.ts';
import { cabalFilesIn } from './cabal/package.ts';

const CORPUS = join(PACKAGE_ROOT, 'programs');

export interface Found {
  readonly benchmark: Benchmark;
  /** An entry that names this program and no other. */
  readonly written: string;
}

export interface Search {
  /** What paths start from. */
  readonly directory: string;
  readonly site: Site;
  readonly diagnostics: Diagnostic[];
}

export function corpusNames(): string[] {
  return globSync(`*/*/${DESCRIPTION_FILE}`, { cwd: CORPUS }).map(dirname).sort();
}

export function corpusBenchmark(name: string, diagnostics: Diagnostic[]): Benchmark | undefined {
  return readDescription(join(CORPUS, name, DESCRIPTION_FILE), name, diagnostics);
}

/** Finds nothing only after reporting a mistake. */
export function findPrograms(pattern: string, search: Search): Found[] {
  try {
    const isPath = /^(\.\.?|~)([\\/]|$)/.test(pattern) || isAbsolute(pattern);
    return (isPath ? undefined : inCorpus(pattern, search)) ?? onDisk(pattern, isPath, search);
  } catch (error) {
    if (!(error instanceof UnreadableText)) throw error;
    search.site.report(error.message);
    return [];
  }
}

function inCorpus(pattern: string, { site, diagnostics }: Search): Found[] | undefined {
  const all = corpusNames();
  const group = all.filter((name) => dirname(name) === pattern.toLowerCase().replace(/\/$/, ''));
  // `*` and `*.hs` are about the user's own folder.
  const names = group.length > 0 ? group : /^\*[^/]*$/.test(pattern) ? [] : programsNamed(pattern, all);
  if (names.length === 0) return undefined;
  if (names.length > 1 && group.length === 0 && !pattern.includes('*')) {
    site.report(`${quoted(pattern)} could be ${listed(names, 'or')}; give the whole name`);
    return [];
  }
  return names.flatMap((name) => {
    const benchmark = corpusBenchmark(name, diagnostics);
    return benchmark ? [{ benchmark, written: name }] : [];
  });
}

function onDisk(pattern: string, isPath: boolean, search: Search): Found[] {
  const { directory, site, diagnostics } = search;
  const mistakes = diagnostics.length;
  const path = resolveWritten(directory, pattern);
  const exists = kindOf(path) !== undefined || cabalFilesIn(splitPath(path).place).length > 0;
  const found = (exists ? [path] : matches(pattern, directory)).flatMap((one) => programsAt(one, search));
  if (found.length > 0 || diagnostics.length > mistakes) return found;

  if (kindOf(path) === 'file') site.report(notAProgram(pattern));
  else if (exists) site.report(`${quoted(pattern)} has no ${DESCRIPTION_FILE}, Main.hs or single program in it`);
  else if (!isPath && !hasProgramExtension(pattern)) site.report(notInCorpus(pattern));
  else if (isDynamicPattern(pattern)) site.report(`no program matches ${quoted(pattern)}`);
  else site.report(missing('program', pattern, directory));
  return [];
}

function matches(pattern: string, cwd: string): string[] {
  if (!isDynamicPattern(pattern)) return [];
  // Only the part from the first wildcard on is a pattern: the folders before it may have any name.
  const steps = pattern.split(/[\\/]/);
  const first = Math.max(
    0,
    steps.findIndex((step) => /[*?{]/.test(step)),
  );
  const base = resolveWritten(cwd, steps.slice(0, first).join('/') || (first > 0 ? '/' : '.'));
  const options = { cwd: base, onlyFiles: false, expandDirectories: false, ignore: ['**/node_modules/**'] };
  return globSync(steps.slice(first).join('/'), options)
    .map((match) => resolveWritten(base, match))
    .filter((path) => kindOf(path) === 'folder' || basename(path) === DESCRIPTION_FILE || hasMain(path))
    .sort();
}

export function notInCorpus(pattern: string): string {
  const names = corpusNames();
  const groups = [...new Set(names.map((name) => `${dirname(name)}/*`))];
  const byLastPart = closest(
    pattern,
    names.map((name) => basename(name)),
  );
  const likely = closest(pattern, [...names, ...groups]) ?? names.find((name) => basename(name) === byLastPart);
  const advice = likely
    ? correction(likely, [likely])
    : '; "thunkbench list" shows the corpus, and a path starts with ./';
  return `the corpus has no program ${quoted(pattern)}${advice}`;
}

function programsAt(path: string, { directory, site, diagnostics }: Search): Found[] {
  const found = (benchmark: Benchmark | undefined, place: string): Found[] =>
    benchmark ? [{ benchmark, written: writtenFrom(directory, place) }] : [];
  const described = (folder: string, into: Diagnostic[]): Benchmark | undefined => {
    const file = join(folder, DESCRIPTION_FILE);
    return kindOf(file) === 'file' ? readDescription(file, basename(folder), into) : undefined;
  };

  if (basename(path) === DESCRIPTION_FILE) path = dirname(path);
  const isDescribed = kindOf(join(path, DESCRIPTION_FILE)) === 'file';
  const executables = isDescribed ? [] : reportingAt(site, () => executablesAt(path));
  if (executables?.length !== 0) {
    return (executables ?? []).flatMap((executable) => {
      const folder = dirname(executable.file);
      const main = `${cabalFilesIn(folder).length > 1 ? executable.file : folder}:${executable.name}`;
      return found({ name: executable.name, main, executable, folder, common: [], sizes: new Map() }, main);
    });
  }
  if (kindOf(path) === 'file') {
    // A main file stands for its whole description, if it has one.
    const folder = dirname(path);
    if (described(folder, [])?.main === path) return found(described(folder, diagnostics), folder);
    const inNofib = isNofibFolder(folder) ? nofibBenchmarks(folder, site)[0] : undefined;
    if (inNofib?.main === path) return found(inNofib, folder);
    return hasProgramExtension(path) ? found(bareProgram(path), path) : [];
  }
  if (isDescribed) return found(described(path, diagnostics), path);
  if (isNofibFolder(path)) return nofibBenchmarks(path, site).flatMap((one) => found(one, one.folder));
  const mains = mainFilesIn(path);
  return mains.length === 1 ? found({ ...bareProgram(mains[0]!), name: basename(path) }, path) : [];
}

/** A file with no description takes no input, and is named after itself, or after its folder if it is `Main`. */
export function bareProgram(main: string): Benchmark {
  const stem = basename(main, extname(main));
  const folder = dirname(main);
  return { name: stem === 'Main' ? basename(folder) || stem : stem, main, folder, common: [], sizes: new Map() };
}
