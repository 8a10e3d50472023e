// Runs users' passes, and checks what they give back.
import { basename, extname } from 'node:path';
import { problemsIn } from '../../compiler/core/check.ts';
import type { Program } from '../../compiler/core/syntax.ts';
import type { PassOptions, PlacedPass } from '../../compiler/options.ts';
import type { BuildError } from '../basics/errors.ts';
import type { ReadLog } from '../host/reads.ts';
import type { PassChoice } from '../job/job.ts';
import { described, failureOf, withPlugins } from './load-plugin.ts';
import type { Plugin, Plugins } from './plugin.ts';
import { watching } from './watch.ts';

/** A pass as a user writes it. */
export interface Pass<Options = PassOptions> {
  readonly name: string;
  run(program: Program, options: Options): Program;
}

interface Listeners {
  readonly log: ReadLog;
  readonly onNote: (note: string) => void;
}

/** The passes last only while `use` runs. */
export function withPasses<T>(
  choices: readonly PassChoice[],
  plugins: Plugins,
  listeners: Listeners,
  use: (passes: PlacedPass[]) => T,
): Promise<T> {
  const bundles = choices.map(({ file }) => plugins.get(file)!);
  return withPlugins('pass', bundles, listeners.log, (exported) =>
    use(choices.map((choice, index) => guarded(exported[index], choice, bundles[index]!, listeners))),
  );
}

function guarded(exported: unknown, choice: PassChoice, plugin: Plugin, { log, onNote }: Listeners): PlacedPass {
  const { file, at, options = {} } = choice;
  const failure = (what: string): BuildError => failureOf('pass', plugin, what);
  const pass = (typeof exported === 'function' ? { run: exported } : exported) as Pass | undefined;
  if (typeof pass?.run !== 'function') {
    throw failure(
      'is missing: the default export must be a Pass, { name, run }, or a function from Program to Program',
    );
  }
  const name = String(pass.name || basename(file, extname(file)));

  const run = (program: Program): Program => {
    let result: Program;
    let problems: string[];
    const unread = new Set(Object.keys(options));
    try {
      const copy = structuredClone(program);
      // A pass that takes no options may have a second parameter of its own, with a default.
      const second = unread.size > 0 || pass.run.length > 1 ? noting(options, unread) : undefined;
      result = watching(log, () => pass.run(copy, second!));
    } catch (error) {
      throw failure(`threw ${described(error, plugin)}`);
    }
    try {
      problems = problemsIn(result);
    } catch {
      throw failure(`returned ${result instanceof Promise ? 'a Promise' : 'something'} that is not a Program`);
    }
    if (problems.length > 0) throw failure(`returned ill-formed Core:\n${problems.slice(0, 5).join('\n')}`);
    for (const option of unread) onNote(`the pass ${name} never read its option ${option}`);
    return result;
  };
  return { name, at, run };
}

/** A copy of the options, which takes each out of `unread` as it is read: a misspelt one would otherwise seem to have no effect. */
function noting(options: PassOptions, unread: Set<string>): PassOptions {
  const copy = {};
  for (const [name, given] of Object.entries(structuredClone(options))) {
    let value = given;
    const get = (): unknown => (unread.delete(name), value);
    Object.defineProperty(copy, name, { get, set: (next) => (value = next), enumerable: true, configurable: true });
  }
  return copy;
}
