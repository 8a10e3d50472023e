// From a benchmark's layers of description to one thing to run.
import { resolve } from 'node:path';
import { USER_EXTENSIONS } from '../../compiler/syntax/extensions.ts';
import type { Variant } from '../../results/record.ts';
import { limits } from '../basics/limits.ts';
import { filesAt, kindOf, missing, resolveWritten } from '../host/paths.ts';
import { correction, listed, quoted } from '../basics/wording.ts';
import type { Site } from '../yaml/file.ts';
import type { Benchmark, Expected, Instance, Layer, Part, StoredPart } from './benchmark.ts';
import { sizeOfStored } from './content.ts';
import { fill, placeholdersIn, unknownPlaceholders } from './placeholders.ts';
import type { PartDescription, Workload } from './schema.ts';
import { planPackages } from './cabal/plan.ts';
import { reportingAt } from './cabal/mistakes.ts';

/** The keys that a layer cannot change without changing what the program prints. */
const INPUT_KEYS = ['args', 'defines', 'stdin'] as const;

export function ownLayers({ common, sizes }: Benchmark, size: string): Layer[] {
  return sizes.has(size) ? [...common, sizes.get(size)!] : [...common];
}

export function parametersOf(layers: readonly Layer[]): Variant {
  return Object.assign({}, ...layers.map(({ workload }) => workload.parameters)) as Variant;
}

/** `override` is the experiment's entry for the program and `point` its sweep. Mistakes go to the layers' sites. */
export function instantiate(benchmark: Benchmark, size: string, override?: Layer, point: Variant = {}): Instance {
  const own = ownLayers(benchmark, size);
  const layers = override ? [...own, override] : own;
  const parameters = { ...parametersOf(layers), ...point };
  // A parameter that was a mistake is missing, and its uses are not further mistakes.
  const sizeIsLost = benchmark.common.some(({ site }) => !benchmark.sizes.has(size) && site.at('sizes').damaged);
  const namesKnown = !sizeIsLost && !layers.some(({ site }) => site.at('parameters').damaged);
  const read = <Key extends keyof Workload>(
    key: Key,
    layer = layers.findLast(({ workload }) => workload[key]),
  ): { value: NonNullable<Workload[Key]>; reader: Reader } | undefined =>
    layer && { value: layer.workload[key]!, reader: new Reader(layer.site.at(key), layer, parameters, namesKnown) };
  const each = <T>(key: 'args' | 'include' | 'files' | 'extensions', use: (word: string, at: Reader) => T): T[] => {
    const found = read(key);
    return found?.value.map((word, index) => use(word, found.reader.at(index))) ?? [];
  };

  const args = each('args', (word, at) => at.text(word));
  const defines = layers.flatMap((layer) => {
    const { value = {}, reader } = read('defines', layer)!;
    return Object.entries(value).map(([name, text]) => [name, reader.at(name).text(text)] as const);
  });
  const extensions = each('extensions', (word, at) => at.extension(word));
  const stdin = read('stdin');
  const expected = read('expected');
  const stated = override?.workload.expected ? layers : own;
  const holds = expected && stillHolds(expected.value, stated, layers, parameters);
  const namedByArgs = args.map((word) => resolve(benchmark.folder, word)).filter((path) => kindOf(path) === 'file');
  const listIn = (key: 'packages' | 'flags', use: (word: string, at: Reader) => string): string[] =>
    layers.flatMap((layer) =>
      (layer.workload[key] ?? []).map((word, index) => use(word, read(key, layer)!.reader.at(index))),
    );
  const packages = listIn('packages', (word, at) => at.path(word)).filter((path) => kindOf(path) !== undefined);
  const request = { packages, flags: listIn('flags', (word, at) => at.text(word)), executable: benchmark.executable };
  const blamed = layers.findLast(({ workload }) => workload.packages ?? workload.flags);
  const site = blamed?.site.at(blamed.workload.packages ? 'packages' : 'flags') ?? layers.at(-1)?.site;
  const plan = site && reportingAt(site, () => planPackages(request));
  return {
    main: plan?.main ?? benchmark.main,
    packages: plan?.packages ?? [],
    folder: benchmark.folder,
    parameters,
    args,
    defines: Object.fromEntries(defines),
    extensions: [...new Set(defines.length > 0 ? ['CPP', ...extensions] : extensions)],
    searchPath: each('include', (word, at) => at.path(word, 'folder')),
    stdin: stdin?.value.flatMap((part, index) => stdin.reader.at(index).part(part) ?? []) ?? [],
    files: [...new Set([...namedByArgs, ...each('files', (word, at) => at.path(word)).flatMap(filesAt)])],
    expected: holds ? expected.reader.expected(expected.value) : { exit: 0 },
    unavailable: override?.workload.stdin ? undefined : own.at(-1)?.unavailable,
  };
}

/** An expected output holds for the input that it was stated with, and for any value of a parameter that it uses. */
function stillHolds(
  { text = '', file = '', repeat = '' }: NonNullable<Workload['expected']>,
  stated: readonly Layer[],
  all: readonly Layer[],
  parameters: Variant,
): boolean {
  if (all.slice(stated.length).some(({ workload }) => INPUT_KEYS.some((key) => workload[key]))) return false;
  const used = [text, file, repeat].flatMap(placeholdersIn);
  return Object.entries(parametersOf(stated)).every(
    ([name, value]) => used.includes(name) || String(value) === String(parameters[name]),
  );
}

const PART_KINDS = ['text', 'file', 'generator', 'command'] as const;

/** Fills in and checks the values at one place in one layer. */
class Reader {
  private readonly site: Site;
  private readonly layer: Layer;
  private readonly parameters: Variant;
  private readonly namesKnown: boolean;

  constructor(site: Site, layer: Layer, parameters: Variant, namesKnown: boolean) {
    this.site = site;
    this.layer = layer;
    this.parameters = parameters;
    this.namesKnown = namesKnown;
  }

  at(key: string | number): Reader {
    return new Reader(this.site.at(key), this.layer, this.parameters, this.namesKnown);
  }

  text(written: string): string {
    if (this.namesKnown) for (const message of this.unknown(written)) this.site.report(message);
    return fill(written, this.parameters);
  }

  path(written: string, kind?: 'file' | 'folder'): string {
    const text = this.text(written);
    const path = resolveWritten(this.layer.directory, text);
    const found = kindOf(path);
    if ((found === undefined || found !== (kind ?? found)) && this.unknown(written).length === 0) {
      this.site.report(missing(kind ?? 'file or folder', text, this.layer.directory));
    }
    return path;
  }

  extension(name: string): string {
    const known = USER_EXTENSIONS.find((extension) => extension.toLowerCase() === name.toLowerCase());
    if (!known) this.site.report(`the extension ${quoted(name)} is not supported${correction(name, USER_EXTENSIONS)}`);
    return known ?? name;
  }

  part(part: PartDescription): Part | undefined {
    const kinds = PART_KINDS.filter((kind) => part[kind] !== undefined);
    if (kinds.length !== 1) {
      if (!this.site.damaged) this.site.report(`give exactly one of ${listed(PART_KINDS, 'or')}`);
      return undefined;
    }
    if (part.args && part.generator === undefined) this.site.at('args').reportKey('only a generator takes args');
    const words = (key: 'args' | 'command'): string[] =>
      (part[key] ?? []).map((word, index) => this.at(key).at(index).text(word));
    if (part.generator !== undefined) {
      const file = this.at('generator').path(part.generator, 'file');
      return { kind: 'generator', file, args: words('args'), repeat: this.repeat(part.repeat) };
    }
    if (part.command === undefined) return this.stored(part);
    if (part.command.length === 0 && !this.site.damaged) this.site.at('command').report('command cannot be empty');
    const { directory } = this.layer;
    return { kind: 'command', words: words('command'), directory, repeat: this.repeat(part.repeat) };
  }

  expected(expected: NonNullable<Workload['expected']>): Expected {
    const { text, file, exit } = expected;
    if (text !== undefined && file !== undefined) this.site.report('give text or file, not both');
    if ((text ?? file ?? exit) === undefined && !this.site.damaged) this.site.report('give text, file or exit');
    return { output: (text ?? file) === undefined ? undefined : this.stored(expected), exit: exit ?? 0 };
  }

  private stored({ text, file, repeat: times }: PartDescription): StoredPart {
    const repeat = this.repeat(times);
    const part: StoredPart =
      file === undefined
        ? { kind: 'text', text: this.at('text').text(text!), repeat }
        : { kind: 'file', file: this.at('file').path(file, 'file'), repeat };
    if (sizeOfStored(part) > limits.contentBytes) {
      this.site.report(`this comes to more than the limit of ${limits.contentBytes / 1024 ** 3} GB`);
    }
    return part;
  }

  private repeat(written = '1'): number {
    const text = this.at('repeat').text(written);
    const count = text.trim() === '' ? NaN : Number(text);
    if (Number.isSafeInteger(count) && count >= 0) return count;
    if (this.unknown(written).length === 0) {
      this.site.at('repeat').report(`repeat must be a whole number, but it is ${quoted(text)}`);
    }
    return 1;
  }

  private unknown(written: string): string[] {
    return unknownPlaceholders(written, Object.keys(this.parameters));
  }
}
