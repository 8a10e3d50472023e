// Starts a user's bundled file, and keeps a log of what it reads.
import { createRequire, SourceMap } from 'node:module';
import { basename, dirname, resolve } from 'node:path';
import { BuildError } from '../basics/errors.ts';
import { listed, shownPath } from '../basics/wording.ts';
import type { ReadLog } from '../host/reads.ts';
import { API, type Plugin } from './plugin.ts';
import { awaitingStragglers } from './stragglers.ts';
import { watchInto, whyOpaque } from './watch.ts';

/** What messages call a plug-in. */
export type Role = 'pass' | 'machine';

export function failureOf(role: Role, { file }: Plugin, what: string): BuildError {
  return new BuildError(`the ${role} in ${shownPath(file)} ${what}`);
}

/** Gives `use` the default export of each. They last only while it runs. */
export async function withPlugins<T>(
  role: Role,
  plugins: readonly Plugin[],
  log: ReadLog,
  use: (exported: unknown[]) => T | Promise<T>,
): Promise<T> {
  if (plugins.length === 0) return use([]);
  // What loading thunkbench itself reads is not the plug-in's doing.
  await import(API);
  const { cache } = createRequire(import.meta.url);
  const loadedBefore = new Set(Object.keys(cache));
  const action = async (): Promise<T> => {
    const exported: unknown[] = [];
    for (const plugin of plugins) exported.push(await watchingWhile(log, () => load(role, plugin, log)));
    return use(exported);
  };
  const blame = (error: unknown): Error => {
    const files = listed(
      plugins.map(({ file }) => shownPath(file)),
      'or',
    );
    const what = plugins.length === 1 ? described(error, plugins[0]!) : String(error);
    return new BuildError(`the ${role} in ${files} threw from a timer or a promise: ${what}`);
  };
  try {
    return await awaitingStragglers(action, blame);
  } finally {
    for (const file of Object.keys(cache)) if (!loadedBefore.has(file)) Reflect.deleteProperty(cache, file);
  }
}

export async function watchingWhile<T>(log: ReadLog, action: () => Promise<T>): Promise<T> {
  const before = watchInto(log);
  try {
    return await action();
  } finally {
    watchInto(before);
  }
}

let loads = 0;

/** Each load starts the module afresh, so that what it does to one program cannot depend on those before it. */
async function load(role: Role, plugin: Plugin, log: ReadLog): Promise<unknown> {
  const { code, builtins, importsLate } = plugin;
  for (const why of builtins.map(whyOpaque)) if (why !== undefined) log.unseen(why);
  if (importsLate) log.unseen(`a ${role} imports a module as it runs`);
  const url = `data:text/javascript;base64,${Buffer.from(`${code}\n// ${loads++}`).toString('base64')}`;
  const module = await import(url).catch((error) => {
    throw failureOf(role, plugin, `could not be loaded: ${described(error, plugin)}`);
  });
  return module.default;
}

const PLACE_IN_BUNDLE = /data:text\/javascript;base64,[\w+/=.]*(?::(\d+):(\d+))?/;

/** The error, and the innermost place in the user's own code. */
export function described(error: unknown, { file, sourceMap }: Plugin): string {
  if (!(error instanceof Error)) return String(error);
  const text = `${error.name}: ${error.message.replace(PLACE_IN_BUNDLE, basename(file))}`;
  const [, line, column] = PLACE_IN_BUNDLE.exec(error.stack ?? '') ?? [];
  if (line === undefined) return text;
  const entry = new SourceMap(JSON.parse(sourceMap)).findEntry(Number(line) - 1, Number(column) - 1);
  if (!('originalSource' in entry)) return text;
  const source = shownPath(resolve(dirname(file), entry.originalSource));
  return `${text} (at ${source}:${entry.originalLine + 1}:${entry.originalColumn + 1})`;
}
