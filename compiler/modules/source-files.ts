import { resolve } from 'node:path';
import { UnreadableText } from '../source/text.ts';
import { type Dependencies, scanImports } from '../syntax/index.ts';
import type { SourceOptions } from './options.ts';
import { findUserModule, parsingOf, rootModule, textOf, type UserModule } from './user-modules.ts';

/** The user's files that a program is made of, `root` first, found without checking it. A wrong program is no error. */
export function sourceFiles(root: string, options: SourceOptions): string[] {
  const modules = new Map([[resolve(root), rootModule(root, options)]]);
  const others = new Set<string>();
  for (const module of modules.values()) {
    const dependencies = dependenciesOf(module, root, options);
    for (const path of dependencies.includes) others.add(resolve(path));
    for (const name of [...dependencies.modules, 'Prelude']) {
      const found = findUserModule(name, module, root, options);
      if (found && found.generated === undefined && !modules.has(resolve(found.file)))
        modules.set(resolve(found.file), found);
    }
  }
  return [...new Set([...modules.keys(), ...others, ...(options.packages ?? []).map(({ file }) => file)])];
}

function dependenciesOf(module: UserModule, root: string, options: SourceOptions): Dependencies {
  try {
    return scanImports(module.file, textOf(module), parsingOf(module, root, options));
  } catch (error) {
    if (!(error instanceof UnreadableText)) throw error;
    return { modules: [], includes: [] };
  }
}
