// Flags whose values need reading.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { parseDuration } from '../load/duration.ts';
import { defaultLevel, type Factor, factors, parseLevel } from '../factors/factors.ts';
import { limits } from '../basics/limits.ts';
import { listed } from '../basics/wording.ts';
import { PLACES } from '../../compiler/options.ts';

function levelParser(factor: Pick<Factor, 'name' | 'values'>): (typed: string) => string | number {
  return (typed) => {
    const parsed = parseLevel(factor, typed);
    if ('level' in parsed) return parsed.level;
    throw new InvalidArgumentError(parsed.problem);
  };
}

export function choice(flags: string, description: string, values: readonly string[]): Option {
  const option = new Option(flags, `${description}: ${listed(values, 'or')}`);
  return option.argParser(levelParser({ name: option.name(), values }));
}

export function choices(flags: string, description: string, values: readonly string[]): Option {
  const option = new Option(flags, `${description}: ${listed(values)}`);
  const parse = levelParser({ name: option.name(), values });
  return option.argParser((typed, earlier: unknown[] = []) => [...earlier, ...typed.split(',').map(parse)]);
}

export function positiveInteger(typed: string): number {
  if (!/^\d+$/.test(typed) || Number(typed) === 0)
    throw new InvalidArgumentError('Expected a whole number, 1 or more.');
  return Number(typed);
}

export function wholeNumber(typed: string): number {
  if (!/^\d+$/.test(typed)) throw new InvalidArgumentError('Expected a whole number.');
  return Number(typed);
}

export function percentage(typed: string): number {
  if (!/^(\d+\.?\d*|\.\d+)%?$/.test(typed)) throw new InvalidArgumentError('Expected a percentage, such as 2 or 0.5.');
  return parseFloat(typed);
}

export function duration(typed: string): number {
  const seconds = parseDuration(typed);
  if (!seconds || seconds > limits.timeoutSeconds) throw new InvalidArgumentError('Expected a time such as 90s or 5m.');
  return seconds;
}

function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function addPackageFlags(command: Command): Command {
  return command
    .option('--package <dir>', 'compile the Cabal library in this folder too; may be repeated', collect)
    .option('--flags <flags>', 'Cabal flags to turn on, or with a - before them off; may be repeated', collect);
}

/** The flags that `jobOf` reads. */
export function addJobFlags(command: Command): Command {
  for (const factor of factors) {
    const { name, description, values } = factor;
    const marked = values?.map((value) => (value === defaultLevel(factor) ? `${value} (default)` : value));
    const allowed = [...(marked ?? ['words, such as 32k']), ...(name === 'machine' ? ['or the file of your own'] : [])];
    const option = new Option(`--${name} <${values ? 'value' : 'words'}>`, `${description}: ${allowed.join(', ')}`);
    // What these two may be is known only once a user's machine has been loaded.
    command.addOption(['machine', 'profile'].includes(name) ? option : option.argParser(levelParser(factor)));
  }
  return addPackageFlags(command)
    .option(
      '--set <owner.name=value>',
      "set a parameter of the machine, or an option of a pass by its file's name; may be repeated",
      collect,
    )
    .option('--size <size>', 'for a program of the corpus, given by its name (default: quick)')
    .option('--pass <file>', 'run a pass of your own; may be repeated', collect)
    .addOption(choice('--at <place>', 'where those passes run', PLACES))
    .option('--module <name=file>', 'use this file for that module; may be repeated', collect)
    .option('-i, --include <dir>', 'look for imports here too; may be repeated', collect)
    .option('-D, --define <name=value>', 'define a macro, and turn CPP on; may be repeated', collect)
    .option('-X, --extension <name>', 'turn a language extension on in every module; may be repeated', collect)
    .option('--check-core', 'check the Core after every pass');
}
