// What an experiment adds to the factors: its plug-in passes, its substitutions of modules, and its commands.
import { sameLevel } from '../../results/selector.ts';
import { backends } from '../backends/index.ts';
import { type Factor, factors, NO_PASS, PASS_FACTOR } from '../factors.ts';
import { kindOf, missing, resolveWritten } from '../paths.ts';
import { quoted } from '../wording.ts';
import type { Site } from '../yaml/file.ts';
import type { CommandDefinition, Definition } from './schema.ts';
import type { Located } from './sized.ts';

type Substitution = Readonly<Record<string, string>>;

export interface OwnFactors {
  /** The standard ones too. */
  readonly factors: readonly Factor[];
  /** The factors that take all their values unless the experiment says otherwise, and those values. */
  readonly implied: ReadonlyMap<string, readonly string[]>;
  /** Whether a mistake has cost the factor some of its values. With no name: whether one has cost a whole factor. */
  readonly damaged: (factor?: string) => boolean;
  readonly passes: ReadonlyMap<string, readonly string[]>;
  readonly modules: ReadonlyMap<string, ReadonlyMap<string, Substitution>>;
  readonly commands: ReadonlyMap<string, Located<CommandDefinition>>;
}

/** Selectors in claims and in `exclude` use these beside the names of factors. */
const RESERVED = ['program', 'size', 'metric', 'published', 'modules', PASS_FACTOR];

export function ownFactors(definition: Definition, root: Site, directory: string): OwnFactors {
  const fileAt = (written: string, site: Site): string => {
    const path = resolveWritten(directory, written);
    if (kindOf(path) !== 'file') site.report(missing('file', written, directory));
    return path;
  };

  const passes = named(definition.passes, root.at('passes'), [NO_PASS], (files, site) => {
    if (files.length === 0 && !site.damaged) site.report('give the file of at least one pass');
    return files.map((file, index) => fileAt(file, site.at(index)));
  });
  const standardBackends = backends.map(({ name }) => name);
  const commands = named(definition.commands, root.at('commands'), standardBackends, (value, site) => ({
    value,
    site,
  }));
  const modules = named(
    definition.modules,
    root.at('modules'),
    [...RESERVED, ...factors.map(({ name }) => name)],
    (levels, site) => {
      if (Object.keys(levels).length === 0 && !site.damaged) site.report('a factor needs at least one value');
      return named(levels, site, [], (files, at) => {
        for (const name of Object.keys(files).filter(
          (name) => !/^\p{Lu}[\p{L}\d_']*(\.\p{Lu}[\p{L}\d_']*)*$/u.test(name),
        )) {
          at.at(name).reportKey(`${quoted(name)} is not the name of a module, such as Parser or Data.Queue`);
        }
        return Object.fromEntries(Object.entries(files).map(([name, file]) => [name, fileAt(file, at.at(name))]));
      });
    },
  );

  const added: Required<Factor>[] = [...modules].map(([name, levels]) => ({
    name,
    description: '',
    values: [...levels.keys()],
  }));
  if (definition.passes || root.at('passes').damaged) {
    added.unshift({ name: PASS_FACTOR, description: '', values: [NO_PASS, ...passes.keys()] });
  }
  const implied = new Map(added.map(({ name, values }) => [name, values]));
  if (commands.size > 0) implied.set('backend', [standardBackends[0]!, ...commands.keys()]);
  const extended = factors.map((factor) =>
    factor.name === 'backend' ? { ...factor, values: [...standardBackends, ...commands.keys()] } : factor,
  );
  const damaged = (factor?: string): boolean => {
    if (factor === undefined) return root.at('modules').damaged;
    if (factor === 'backend') return root.at('commands').damaged;
    return factor === PASS_FACTOR ? root.at('passes').damaged : root.at('modules', factor).damaged;
  };
  return { factors: [...extended, ...added], implied, damaged, passes, modules, commands };
}

/** Values are matched whatever their case, so names that differ only in it cannot both be used. */
function named<T, U>(
  entries: Readonly<Record<string, T>> = {},
  site: Site,
  taken: readonly string[],
  read: (value: T, site: Site) => U,
): Map<string, U> {
  const result = new Map<string, U>();
  for (const [name, value] of Object.entries(entries)) {
    const clash = [...taken, ...result.keys()].find((other) => sameLevel(other, name));
    if (clash === undefined) result.set(name, read(value, site.at(name)));
    else site.at(name).reportKey(`the name ${quoted(clash)} is taken; choose another`);
  }
  return result;
}
