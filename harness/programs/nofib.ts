// A program in a checkout of GHC's nofib suite, described by nofib's own conventions.
import { readdirSync } from 'node:fs';
import { basename, join, relative, resolve, sep } from 'node:path';
import { readText } from '../../compiler/source/text.ts';
import { extensionsInFlags, USER_EXTENSIONS } from '../../compiler/syntax/extensions.ts';
import { kindOf } from '../host/paths.ts';
import type { Site } from '../yaml/file.ts';
import type { Benchmark, Layer } from './benchmark.ts';
import { BOILERPLATE, Makefile } from './makefile.ts';
import { repetitionOf } from './nofib-recipes.ts';
import { literally } from './placeholders.ts';
import type { PartDescription, Workload } from './schema.ts';
import { mainFilesIn } from './source-kinds.ts';

/** nofib's `mode` at each size. */
const MODES = { quick: 'fast', paper: 'norm', fast: 'fast', norm: 'norm', slow: 'slow' } as const;

const COMPILER_FLAGS = ['SRC_HC_OPTS', 'HC_OPTS', 'EXTRA_HC_OPTS'];
const DATA_FOLDER = 'runtime_files';

export function isNofibFolder(folder: string): boolean {
  const makefile = join(folder, 'Makefile');
  return kindOf(makefile) === 'file' && BOILERPLATE.test(readText(makefile));
}

/** The program in the folder, or those of the folders that its Makefile lists. `site` is where they were named. */
export function nofibBenchmarks(folder: string, site: Site): Benchmark[] {
  const makefile = new Makefile(folder);
  if (makefile.has('SUBDIRS')) {
    const inner = makefile.words('SUBDIRS').map((name) => join(folder, name));
    return inner
      .filter((path) => path.startsWith(folder + sep) && isNofibFolder(path))
      .flatMap((path) => nofibBenchmarks(path, site));
  }
  const sources = ['SRCS', 'HS_SRCS'].flatMap((name) => makefile.words(name)).map((name) => join(folder, name));
  const mains = mainFilesIn(folder);
  const main = mains.find((file) => sources.includes(file)) ?? mains[0];
  if (main === undefined) return [];
  const path = relative(resolve(folder, makefile.words('TOP')[0] ?? '..'), folder).replaceAll(sep, '/');
  // Mistakes in what the Makefile says have no place in the experiment but the program's entry.
  const entry: Site = { ...site, at: () => entry, report: (message) => site.report(`nofib/${path}: ${message}`) };
  const sizes = Object.entries(MODES).map(([size, mode]): [string, Layer] => [
    size,
    { ...inMode(folder, mode), directory: folder, site: entry },
  ]);
  return [{ name: `nofib/${path}`, main, folder, common: [], sizes: new Map(sizes) }];
}

function inMode(folder: string, mode: string): Pick<Layer, 'workload' | 'unavailable'> {
  // nofib's mk/opts.mk sets PROG_ARGS to the mode's options, and a program's Makefile may replace it or add to it.
  const boilerplate = { NOFIB_PROG: basename(folder), HC: 'ghc', PROG_ARGS: `$(${mode.toUpperCase()}_OPTS)` };
  const makefile = new Makefile(folder, { mode }, boilerplate);
  const [program] = makefile.words('NOFIB_PROG');
  const stream = (name: string): string[] => [`${program}.${mode === 'norm' ? '' : mode}${name}`, `${program}.${name}`];
  const stdin = firstContent([...makefile.words('STDIN_FILE'), ...stream('stdin')], folder, makefile);
  const stdout = firstContent(stream('stdout'), folder, makefile);
  const args = makefile.words('PROG_ARGS');
  const exit = /(?:^| )-x ?(\d+)\b/.exec(makefile.words('SRC_RUNTEST_OPTS').join(' '))?.[1];
  const output = stdout === 'unbuilt' ? undefined : stdout;
  const workload: Workload = {
    ...compilerOptions(
      COMPILER_FLAGS.flatMap((name) => makefile.words(name)),
      folder,
    ),
    args: withoutRuntimeOptions(args).map(literally),
    stdin: stdin === undefined || stdin === 'unbuilt' ? [] : [stdin],
    files: readdirSync(folder).filter((name) => name === DATA_FOLDER),
    expected: (output ?? exit) === undefined ? undefined : { ...output, exit: Number(exit ?? 0), from: 'nofib' },
  };
  if (stdin !== 'unbuilt') return { workload };
  return { workload, unavailable: `its input is made by nofib's build: run "make boot mode=${mode}" in ${folder}` };
}

/**
 * The first of these files that can be made or is there. The recipe comes first, because a file that an earlier
 * `make boot` left may be for another mode, or made from a template that has since changed.
 */
function firstContent(names: string[], folder: string, makefile: Makefile): PartDescription | 'unbuilt' | undefined {
  for (const name of names) {
    const recipe = makefile.recipe(name);
    const repetition = recipe && repetitionOf(name, recipe, folder);
    if (repetition) return { ...repetition, file: literally(repetition.file) };
    if (kindOf(resolve(folder, name)) === 'file') return { file: literally(name) };
    if (recipe) return 'unbuilt';
  }
  return undefined;
}

/** An extension that the compiler lacks is left off: the source is then refused where it uses one, if it does. */
function compilerOptions(flags: readonly string[], folder: string): Workload {
  const after = (prefix: string): string[] =>
    flags.filter((flag) => flag.startsWith(prefix)).map((flag) => flag.slice(prefix.length));
  const extensions = extensionsInFlags(flags);
  const defines = (extensions.includes('CPP') ? after('-D') : []).map((text) => text.split(/=(.*)/));
  const folders = after('-i').flatMap((paths) => paths.split(':'));
  return {
    extensions: extensions.filter((name) => USER_EXTENSIONS.includes(name)),
    defines: Object.fromEntries(defines.map(([name, value = '1']) => [name, literally(value)])),
    include: folders.filter((path) => path !== '' && kindOf(resolve(folder, path)) === 'folder').map(literally),
  };
}

/** What stands between `+RTS` and `-RTS` is for GHC's run-time system, and the program never sees it. */
function withoutRuntimeOptions(args: readonly string[]): string[] {
  let forRuntime = false;
  return args.filter((word) => {
    if (word === '+RTS' || word === '-RTS') forRuntime = word === '+RTS';
    else return !forRuntime;
    return false;
  });
}
