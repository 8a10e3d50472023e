// The library's modules, each checked once and then kept, in memory and on disk.
import type { Profile } from '../../hdl/isa/variants.ts';
import { CompileError } from '../source/diagnostic.ts';
import { readText } from '../source/text.ts';
import { frontEnd, type Loaded } from './front-end.ts';
import { readStored, writeStored } from './library-cache.ts';
import { findLibraryModule } from './locate.ts';

const loaded = new Map<string, Loaded>();

/** Nothing if there is no such module. Throws CompileError if it is wrong. */
export function libraryModule(name: string, profile: Profile, importers: readonly string[] = []): Loaded | undefined {
  if (importers.includes(name))
    throw new Error(`the library's imports form a cycle: ${[...importers, name].join(', ')}`);
  const key = `${profile} ${name}`;
  const module = loaded.get(key) ?? restore(name, profile) ?? compile(name, profile, importers);
  if (module) loaded.set(key, module);
  return module;
}

function restore(name: string, profile: Profile): Loaded | undefined {
  const stored = readStored(name, profile);
  return stored && { ...stored, dependencies: stored.imports.map((other) => libraryModule(other, profile)!) };
}

function compile(name: string, profile: Profile, importers: readonly string[]): Loaded | undefined {
  const file = findLibraryModule(name, profile);
  if (file === undefined) return undefined;
  const { loaded: module, diagnostics } = frontEnd({
    file,
    text: readText(file),
    profile,
    parsing: { library: true },
    nameFor: () => name,
    implicit: [],
    load: (decl, report) => {
      const found = libraryModule(decl.module, profile, [...importers, name]);
      if (!found) report(decl.at, `the library has no module ${decl.module}`);
      return found;
    },
  });
  if (diagnostics.length > 0) throw new CompileError(diagnostics);
  const { dependencies, ...compiled } = module;
  writeStored({ ...compiled, imports: dependencies.map((dependency) => dependency.name) }, profile);
  return module;
}
