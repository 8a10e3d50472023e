// Reads a folder that has a `program.yaml`.
import { basename, dirname, resolve } from 'node:path';
import type { Diagnostic } from '../../compiler/source/diagnostic.ts';
import { kindOf, missing, resolveWritten } from '../host/paths.ts';
import { listed } from '../basics/wording.ts';
import { type Site, YamlFile } from '../yaml/file.ts';
import { validate } from '../yaml/validate.ts';
import type { Benchmark } from './benchmark.ts';
import { descriptionSchema } from './schema.ts';
import { hasProgramExtension, mainFilesIn, notAProgram } from './source-kinds.ts';
import { executablesAt } from './cabal/executables.ts';
import { reportingAt } from './cabal/mistakes.ts';

/** Undefined if its mistakes, which go to `diagnostics`, leave too little. Throws `UnreadableText`. */
export function readDescription(path: string, name: string, diagnostics: Diagnostic[]): Benchmark | undefined {
  const file = new YamlFile(path, diagnostics);
  const parsed = validate(file, descriptionSchema);
  if (parsed === undefined) return undefined;
  const { description, main: written, sizes = {}, ...workload } = parsed;
  const directory = dirname(resolve(path));
  const site = file.site('main');
  const isPackage = written === undefined ? mainFilesIn(directory).length !== 1 : !hasProgramExtension(written);
  const executables =
    isPackage && !site.damaged ? reportingAt(site, () => executablesAt(resolveWritten(directory, written ?? '.'))) : [];
  if (executables && executables.length > 1)
    site.report(
      `the package has several executables; give "main", such as "${written ?? '.'}:${executables[0]!.name}"`,
    );
  const [executable] = executables ?? [];
  const main = site.damaged || executables?.length !== 0 ? undefined : findMain(written, directory, site);
  return {
    name,
    description,
    main: main ?? directory,
    executable,
    folder: directory,
    common: [{ workload, directory, site: file.site() }],
    sizes: new Map(
      Object.entries(sizes).map(([size, workload]) => [
        size.toLowerCase(),
        { workload, directory, site: file.site('sizes', size) },
      ]),
    ),
  };
}

function findMain(written: string | undefined, directory: string, site: Site): string | undefined {
  if (written === undefined) {
    const found = mainFilesIn(directory);
    if (found.length === 1) return found[0];
    const names = found.map((file) => basename(file));
    site.report(`${names.length ? `${listed(names)} are all programs` : 'no program is in this folder'}; give "main"`);
    return undefined;
  }
  const main = resolveWritten(directory, written);
  if (kindOf(main) !== 'file') site.report(missing('file', written, directory));
  else if (!hasProgramExtension(main)) site.report(notAProgram(written));
  else return main;
  return undefined;
}
