// Loads and runs users' passes, and keeps a log of what they read.
import { createRequire, SourceMap } from 'node:module';
import { basename, dirname, extname, resolve } from 'node:path';
import { problemsIn } from '../../compiler/core/check.ts';
import type { Pass, Program } from '../../compiler/core/syntax.ts';
import { BuildError } from '../backends/backend.ts';
import type { ReadLog } from '../reads.ts';
import { listed, shownPath } from '../wording.ts';
import { API, type Plugin } from './plugin.ts';
import { awaitingStragglers } from './stragglers.ts';
import { watching, watchInto, whyOpaque } from './watch.ts';

/** The passes last only while `use` runs. */
export async function withPasses<T>(plugins: readonly Plugin[], log: ReadLog, use: (passes: Pass[]) => T): Promise<T> {
  if (plugins.length === 0) return use([]);
  // What loading thunkbench itself reads is not the pass's doing.
  await import(API);
  const { cache } = createRequire(import.meta.url);
  const loadedBefore = new Set(Object.keys(cache));
  const action = async (): Promise<T> => {
    const passes: Pass[] = [];
    watchInto(log);
    try {
      for (const plugin of plugins) passes.push(await loadPlugin(plugin, log));
    } finally {
      watchInto(undefined);
    }
    return use(passes);
  };
  const blame = (error: unknown): Error => {
    const files = listed(
      plugins.map(({ file }) => shownPath(file)),
      'or',
    );
    const what = plugins.length === 1 ? described(error, plugins[0]!) : String(error);
    return new BuildError(`the pass in ${files} threw from a timer or a promise: ${what}`);
  };
  try {
    return await awaitingStragglers(action, blame);
  } finally {
    for (const file of Object.keys(cache)) if (!loadedBefore.has(file)) Reflect.deleteProperty(cache, file);
  }
}

let loads = 0;

/** Each load starts the module afresh, so that what a pass does to one program cannot depend on those before it. */
async function loadPlugin(plugin: Plugin, log: ReadLog): Promise<Pass> {
  const { file, code, builtins, importsLate } = plugin;
  for (const why of builtins.map(whyOpaque)) if (why !== undefined) log.unseen(why);
  if (importsLate) log.unseen('a pass imports a module as it runs');
  const failure = (what: string): BuildError => new BuildError(`the pass in ${shownPath(file)} ${what}`);

  const url = `data:text/javascript;base64,${Buffer.from(`${code}\n// ${loads++}`).toString('base64')}`;
  const { default: exported } = await import(url).catch((error) => {
    throw failure(`could not be loaded: ${described(error, plugin)}`);
  });
  const pass = typeof exported === 'function' ? { run: exported } : exported;
  if (typeof pass?.run !== 'function') {
    throw failure(
      'is missing: the default export must be a Pass, { name, run }, or a function from Program to Program',
    );
  }

  const run = (program: Program): Program => {
    let result: Program;
    let problems: string[];
    try {
      const copy = structuredClone(program);
      result = watching(log, () => pass.run(copy));
    } catch (error) {
      throw failure(`threw ${described(error, plugin)}`);
    }
    try {
      problems = problemsIn(result);
    } catch {
      throw failure(`returned ${result instanceof Promise ? 'a Promise' : 'something'} that is not a Program`);
    }
    if (problems.length > 0) throw failure(`returned ill-formed Core:\n${problems.slice(0, 5).join('\n')}`);
    return result;
  };
  return { name: String(pass === exported && pass.name ? pass.name : basename(file, extname(file))), run };
}

const PLACE_IN_BUNDLE = /data:text\/javascript;base64,[\w+/=.]*(?::(\d+):(\d+))?/;

/** The error, and the innermost place in the user's own code. */
function described(error: unknown, { file, sourceMap }: Plugin): string {
  if (!(error instanceof Error)) return String(error);
  const text = `${error.name}: ${error.message.replace(PLACE_IN_BUNDLE, basename(file))}`;
  const [, line, column] = PLACE_IN_BUNDLE.exec(error.stack ?? '') ?? [];
  if (line === undefined) return text;
  const entry = new SourceMap(JSON.parse(sourceMap)).findEntry(Number(line) - 1, Number(column) - 1);
  if (!('originalSource' in entry)) return text;
  const source = shownPath(resolve(dirname(file), entry.originalSource));
  return `${text} (at ${source}:${entry.originalLine + 1}:${entry.originalColumn + 1})`;
}
