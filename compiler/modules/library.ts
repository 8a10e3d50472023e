// The library's modules, each checked once and then kept, in memory and on disk.
import { intRange, type Target } from '../core/target.ts';
import { CompileError } from '../source/diagnostic.ts';
import { readText } from '../source/text.ts';
import { frontEnd, type Loaded } from './front-end.ts';
import { libraryKey, readStored, stampOf, writeStored } from './library-cache.ts';
import { findLibraryModule } from './locate.ts';

interface LibraryModule extends Loaded {
  /** Changes with its text and with that of all that it imports. */
  readonly stamp: string;
}

const loaded = new Map<string, LibraryModule>();

/** Nothing if there is no such module. Throws CompileError if it is wrong. */
export function libraryModule(
  name: string,
  target: Target,
  importers: readonly string[] = [],
): LibraryModule | undefined {
  if (importers.includes(name))
    throw new Error(`the library's imports form a cycle: ${[...importers, name].join(', ')}`);
  const key = `${libraryKey(target)} ${name}`;
  const file = loaded.has(key) ? undefined : findLibraryModule(name, target);
  if (file === undefined) return loaded.get(key);

  const text = readText(file);
  const load = (other: string): LibraryModule | undefined => libraryModule(other, target, [...importers, name]);
  let stored = readStored(name, text, target);
  if (!stored || [...stored.imports].some(([other, stamp]) => load(other)?.stamp !== stamp)) {
    const { dependencies, ...compiled } = compile(name, file, text, target, load);
    stored = { ...compiled, imports: new Map(dependencies.map((other) => [other.name, load(other.name)!.stamp])) };
    writeStored(stored, text, target);
  }
  const dependencies = [...stored.imports.keys()].map((other) => load(other)!);
  loaded.set(key, { ...stored, dependencies, stamp: stampOf([text, ...stored.imports.values()]) });
  return loaded.get(key);
}

function compile(
  name: string,
  file: string,
  text: string,
  target: Target,
  load: (name: string) => Loaded | undefined,
): Loaded {
  const { loaded: module, diagnostics } = frontEnd({
    file,
    text,
    target,
    parsing: { library: true, defines: { MAX_INT: String(intRange(target).most) } },
    nameFor: () => name,
    implicit: [],
    library: load,
    load: (decl, report) => {
      const found = load(decl.module);
      if (!found) report(decl.at, `the library has no module ${decl.module}`);
      return found;
    },
  });
  if (diagnostics.length > 0) throw new CompileError(diagnostics);
  return module;
}
