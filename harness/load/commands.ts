// An experiment's commands, filled in for one program.
import { type Command, programName, type Word } from '../job/job.ts';
import { ghcFlags } from '../job/ghc-flags.ts';
import { filesAt, kindOf, missing, resolveWritten } from '../host/paths.ts';
import type { Instance } from '../programs/benchmark.ts';
import { fill, placeholdersIn, unknownPlaceholders } from '../programs/placeholders.ts';
import type { Site } from '../yaml/file.ts';
import type { CommandDefinition } from './schema.ts';
import type { Located } from './sized.ts';

/** No argument of a process can hold this, so it can mark where the build's folder goes. */
const BUILD = '\0';

function singleWords({
  main,
  folder,
  parameters,
}: Pick<Instance, 'main' | 'folder' | 'parameters'>): Record<string, string | number> {
  return { ...parameters, source: main, stem: programName({ main }), folder, build: BUILD };
}

function manyWords(
  instance: Pick<Instance, 'main' | 'args' | 'defines' | 'extensions' | 'searchPath'>,
): Map<string, readonly string[]> {
  return new Map([
    ['args', instance.args],
    ['flags', ghcFlags(instance)],
  ]);
}

const LISTS = [...manyWords({ main: '', args: [], defines: {}, extensions: [], searchPath: [] }).keys()];
const STANDARD = [...Object.keys(singleWords({ main: '', folder: '', parameters: {} })), ...LISTS];

function listNamedBy(word: string): string | undefined {
  return LISTS.find((name) => word === `$${name}` || word === `\${${name}}`);
}

/** `parameters` are those that every program has; undefined if a mistake has left them unknown. */
export function checkCommand(
  { value, site }: Located<CommandDefinition>,
  directory: string,
  parameters?: readonly string[],
): void {
  const checkWord = (word: string, at: Site): void => {
    if (parameters) for (const message of unknownPlaceholders(word, [...STANDARD, ...parameters])) at.report(message);
    const list = placeholdersIn(word).find((name) => LISTS.includes(name));
    if (list && !listNamedBy(word)) at.report(`$${list} is several words, so it must be an item of its own`);
  };
  for (const key of ['build', 'run'] as const) {
    const words = value[key];
    if (words?.length === 0 && !site.damaged) site.at(key).report(`${key} cannot be empty`);
    if (words?.length === 1 && /\s/.test(words[0]!) && kindOf(resolveWritten(directory, words[0]!)) === undefined) {
      site.at(key).report(`no shell splits a command; did you mean [${words[0]!.trim().split(/\s+/).join(', ')}]?`);
    } else words?.forEach((word, index) => checkWord(word, site.at(key, index)));
  }
  if (value.directory !== undefined) checkWord(value.directory, site.at('directory'));
  const fixed = (written?: string): written is string => written !== undefined && placeholdersIn(written).length === 0;
  if (fixed(value.directory) && kindOf(resolveWritten(directory, value.directory)) !== 'folder') {
    site.at('directory').report(missing('folder', value.directory, directory));
  }
  value.files?.forEach((written, index) => {
    checkWord(written, site.at('files', index));
    if (fixed(written) && kindOf(resolveWritten(directory, written)) === undefined) {
      site.at('files', index).report(missing('file or folder', written, directory));
    }
  });
}

export function commandFor(
  definition: CommandDefinition,
  instance: Instance,
  directory: string,
): { command: Command; files: string[] } {
  const [single, many] = [singleWords(instance), manyWords(instance)];
  const path = (written: string): string => resolveWritten(directory, fill(written, single));
  const spell = (words: readonly string[]): Word[] =>
    words.flatMap(
      (word) => many.get(listNamedBy(word) ?? '')?.map((one) => [one]) ?? [fill(word, single).split(BUILD)],
    );
  const { build, run, files = [] } = definition;
  return {
    command: { build: build && spell(build), run: spell(run), directory: path(definition.directory ?? '.') },
    files: files.map(path).flatMap(filesAt),
  };
}
