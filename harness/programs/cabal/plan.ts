// Settles the flags and dependencies of the packages that a program uses, as Cabal would with only those to choose from.
import type { Component } from '../../../compiler/modules/options.ts';
import { LIBRARY_PACKAGES, OTHER_PACKAGES, versionMacros } from '../../../compiler/syntax/cpp/versions.ts';
import { UsageError } from '../../basics/errors.ts';
import { correction, listed, quoted, shownPath } from '../../basics/wording.ts';
import { componentOf, type Dependency, dependenciesIn, libraryName } from './component.ts';
import { type Flags, inRange } from './conditions.ts';
import { type Executable, mainOf } from './executables.ts';
import type { Entry } from './fields.ts';
import { fieldsNamed, flagsOf, nameOfSection, type Package, readPackage, sectionsNamed, settle } from './package.ts';

export interface Request {
  /** The folders of libraries. */
  readonly packages: readonly string[];
  /** Such as `fast` or `-debug`. Each applies to every package that has it. */
  readonly flags: readonly string[];
  readonly executable?: Executable;
}

export interface Plan {
  readonly packages: readonly Component[];
  /** The executable's. */
  readonly main?: string;
}

/** Each automatic flag doubles the ways to try. */
const MOST_AUTOMATIC_FLAGS = 8;

/** Throws `UsageError`, `DescriptionError` or `UnreadableText`. */
export function planPackages({ packages: paths, flags, executable }: Request): Plan {
  const given = paths.map(readPackage);
  const program = executable && readPackage(executable.file);
  const all = distinct([...(program ? [program] : []), ...given]);
  const chosen = chosenFlags(flags, all);
  const versions = new Map(Object.entries({ ...OTHER_PACKAGES, ...LIBRARY_PACKAGES }));
  const libraries = new Map(
    all.flatMap((cabal) => librariesOf(cabal).map(([name, section]) => [name, { cabal, section }])),
  );
  for (const [name, { cabal }] of libraries) versions.set(name, cabal.version);

  const settled = new Map(all.map((cabal) => [cabal, settleFlags(cabal, chosen, versions)]));
  const components = new Map<string, Component>();
  const build = (
    name: string,
    kind: Component['kind'],
    cabal: Package,
    section: Entry,
    users: readonly string[],
  ): Component => {
    const fields = settle(cabal, section, settled.get(cabal)!);
    const refusal = fieldsNamed(fields, 'buildable').find(({ text }) => /^false/i.test(text));
    refusal?.fail(`${name} cannot be built with GHC 9.0 on Linux and these flags`);
    const dependencies = dependenciesOf(cabal, fields);
    const lacking = dependencies.filter((one) => !versions.has(one.name));
    lacking[0]?.fail(
      `${name} depends on ${listed([...new Set(lacking.map((one) => one.name))])}, which thunkbench does not have; ` +
        'give the folder of its source with --package, or under "packages"',
    );
    for (const { name: other, fail } of dependencies.filter((one) => libraries.has(one.name))) {
      if (users.includes(other))
        fail(`packages cannot depend on one another in a cycle: ${[...users, other].join(', ')}`);
      library(other, users);
    }
    const own = componentOf(cabal, fields);
    const macros = [cabal.name, ...dependencies.map((one) => one.name)]
      .flatMap((one) => all.find((other) => other.name === one) ?? [])
      .map((one) => versionMacros(one.name, one.version));
    const defines = Object.assign({}, ...macros, own.defines);
    return { ...own, name, kind, defines, dependencies: [...new Set(dependencies.map((one) => one.name))] };
  };
  const library = (name: string, users: readonly string[]): void => {
    const { cabal, section } = libraries.get(name)!;
    if (!components.has(name)) components.set(name, build(name, 'library', cabal, section, [...users, name]));
  };

  for (const { name, file } of given) {
    if (!libraries.has(name)) throw new UsageError(`the package in ${shownPath(file)} has no library`);
    // An executable says itself which of them it needs.
    if (!program) library(name, []);
  }
  if (!program) return { packages: [...components.values()] };
  const section = sectionsNamed(program, 'executable').find((one) => nameOfSection(one) === executable.name)!;
  const last = build(executable.name, 'executable', program, section, []);
  return { packages: [...components.values(), last], main: mainOf(program, section, settled.get(program)!) };
}

function distinct(packages: readonly Package[]): Package[] {
  const byName = new Map<string, Package>();
  for (const cabal of packages) {
    const other = byName.get(cabal.name) ?? cabal;
    if (other.file !== cabal.file)
      throw new UsageError(
        `the package ${cabal.name} is in both ${shownPath(other.file)} and ${shownPath(cabal.file)}`,
      );
    byName.set(cabal.name, other);
  }
  return [...byName.values()];
}

function librariesOf(cabal: Package): [name: string, section: Entry][] {
  const sections = sectionsNamed(cabal, 'library');
  // Before Cabal had sections, a library's fields stood at the top level.
  const [early] = sections.length === 0 ? fieldsNamed(cabal.entries, 'exposed-modules') : [];
  if (early) return [[cabal.name, { ...early, children: cabal.entries.filter(({ children }) => !children) }]];
  return sections.map((section) => [libraryName(cabal.name, nameOfSection(section)), section]);
}

function dependenciesOf(cabal: Package, fields: readonly Entry[]): Dependency[] {
  const common = fieldsNamed(cabal.entries, 'build-depends');
  return dependenciesIn(
    cabal,
    [...new Set([...common, ...fields])],
    sectionsNamed(cabal, 'library').map(nameOfSection),
  );
}

function chosenFlags(typed: readonly string[], packages: readonly Package[]): Flags {
  const known = packages.flatMap(flagsOf).map(({ name }) => name);
  return new Map(
    typed
      .flatMap((text) => text.match(/[^\s,]+/g) ?? [])
      .map((word) => {
        const name = word.replace(/^[-+]/, '').toLowerCase();
        if (!known.includes(name))
          throw new UsageError(`no package has a flag ${quoted(name)}${correction(name, known)}`);
        return [name, !word.startsWith('-')];
      }),
  );
}

/** The defaults, unless turning automatic flags meets more of the libraries' dependencies. Bounds decide nothing else. */
function settleFlags(cabal: Package, chosen: Flags, versions: ReadonlyMap<string, string>): Flags {
  const flags = flagsOf(cabal);
  const free = flags.filter(({ name, manual }) => !manual && !chosen.has(name)).slice(0, MOST_AUTOMATIC_FLAGS);
  const ways = Array.from({ length: 2 ** free.length }, (_, turned) => {
    const isTurned = (flag: (typeof flags)[number]): boolean =>
      free.includes(flag) && (turned >> free.indexOf(flag)) % 2 === 1;
    return new Map(flags.map((flag) => [flag.name, chosen.get(flag.name) ?? flag.default !== isTurned(flag)]));
  });
  const unmet = (way: Flags): number =>
    librariesOf(cabal)
      .flatMap(([, section]) => dependenciesOf(cabal, settle(cabal, section, way)))
      .filter(({ name, range, fail }) => !versions.has(name) || !inRange(versions.get(name)!, range, fail)).length;
  const counts = ways.map(unmet);
  return ways[counts.indexOf(Math.min(...counts))]!;
}
