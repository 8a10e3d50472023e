// The passes that an experiment names, and the factors that their options make.
import type { Variant } from '../../results/record.ts';
import { type Factor, NO_PASS } from '../factors/factors.ts';
import { optionFactor, optionValue } from '../factors/pass-options.ts';
import type { PassChoice } from '../job/job.ts';
import type { Site } from '../yaml/file.ts';
import { fileAt, named } from './named.ts';
import type { Definition } from './schema.ts';

/** A value of the factor `pass`. */
export interface NamedPass {
  readonly files: readonly PassChoice[];
  /** The name of the option that each of its factors sets. */
  readonly options: ReadonlyMap<string, string>;
  readonly factors: readonly Factor[];
}

/** A pass that lists its options has just those. One that does not has any that the experiment gives values to. */
export function ownPasses(definition: Definition, site: Site, directory: string): Map<string, NamedPass> {
  const layers = [definition, ...Object.values(definition.sizes ?? {})];
  const keys = layers.flatMap((layer) => Object.keys({ ...layer.matrix, ...layer.with }));
  const lists = named(definition.passes, site, [NO_PASS], (entries, at) => {
    if (entries.length === 0 && !at.damaged) at.report('give the file of at least one pass');
    return entries.map((entry, index) => ({ ...entry, file: fileAt(entry.file, directory, at.at(index, 'file')) }));
  });
  return new Map(
    [...lists].map(([name, files]) => {
      const given = Object.assign({}, ...files.map(({ options }) => options));
      const used = keys.filter((key) => key.startsWith(`${name}.`)).map((key) => key.slice(name.length + 1));
      const names = Object.keys(given).length > 0 ? Object.keys(given) : used;
      const options = new Map(names.map((option) => [`${name}.${option}`, option]));
      return [
        name,
        { files, options, factors: [...options].map(([factor, option]) => optionFactor(factor, given[option])) },
      ];
    }),
  );
}

/** An option goes to each file that lists it, or to all if none does. */
export function choosePasses({ files, options }: NamedPass, variant: Variant): PassChoice[] {
  const lists = (file: PassChoice, option: string): boolean => Object.hasOwn(file.options ?? {}, option);
  return files.map((file) => {
    const set = [...options]
      .filter(
        ([factor, option]) => factor in variant && (lists(file, option) || !files.some((one) => lists(one, option))),
      )
      .map(([factor, option]) => [option, optionValue(variant[factor]!, file.options?.[option])]);
    return { ...file, options: { ...file.options, ...Object.fromEntries(set) } };
  });
}
