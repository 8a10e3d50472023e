import { resolve } from 'node:path';
import { readText, UnreadableText } from '../source/text.ts';
import { type Dependencies, scanImports } from '../syntax/index.ts';
import { findUserModule } from './locate.ts';
import type { SourceOptions } from './options.ts';

/** The user's files that a program is made of, `root` first, found without checking it. A wrong program is no error. */
export function sourceFiles(root: string, options: SourceOptions): string[] {
  const modules = new Set([resolve(root)]);
  const included = new Set<string>();
  for (const file of modules) {
    const dependencies = dependenciesOf(file, options);
    for (const path of dependencies.includes) included.add(resolve(path));
    for (const name of [...dependencies.modules, 'Prelude']) {
      const found = findUserModule(name, file, root, options);
      if (found !== undefined) modules.add(resolve(found));
    }
  }
  return [...new Set([...modules, ...included])];
}

function dependenciesOf(file: string, options: SourceOptions): Dependencies {
  try {
    return scanImports(file, readText(file), options);
  } catch (error) {
    if (!(error instanceof UnreadableText)) throw error;
    return { modules: [], includes: [] };
  }
}
