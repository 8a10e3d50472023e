// Which language extensions exist, and which a module has asked for.
import type { Position, Report } from '../source/diagnostic.ts';
import type { Pragma } from './lexer.ts';

export const USER_EXTENSIONS: readonly string[] = [
  'BangPatterns',
  'CPP',
  'FlexibleContexts',
  'FlexibleInstances',
  'LambdaCase',
  'ScopedTypeVariables',
  'TupleSections',
];

const LIBRARY_EXTENSIONS: readonly string[] = [
  'ExistentialQuantification',
  'GeneralizedNewtypeDeriving',
  'MultiParamTypeClasses',
  'RankNTypes',
  'StandaloneDeriving',
];

const IMPLIED: Readonly<Record<string, string>> = {
  ExistentialQuantification: 'ExplicitForAll',
  FlexibleInstances: 'TypeSynonymInstances',
  RankNTypes: 'ExplicitForAll',
  ScopedTypeVariables: 'ExplicitForAll',
};

/** GHC has this on unless a module names Haskell2010. */
const NONDECREASING = 'NondecreasingIndentation';

/** What a user can switch on, and off again with `No`. */
const SWITCHES: readonly string[] = [...USER_EXTENSIONS, ...Object.values(IMPLIED), NONDECREASING];

/** Names for what is so in any case. */
const WITHOUT_EFFECT: readonly string[] = [
  'DatatypeContexts',
  'DoAndIfThenElse',
  'EmptyDataDecls',
  'ForeignFunctionInterface',
  'Haskell98',
  'MonomorphismRestriction',
  'NoNPlusKPatterns',
  'PatternGuards',
  'RelaxedPolyRec',
  'TraditionalRecordSyntax',
];

export interface Request {
  readonly name: string;
  readonly at: Position;
}

/** The extensions named by `LANGUAGE` pragmas, and by `-X` and `-cpp` in `OPTIONS_GHC` pragmas. */
export function requestsIn(pragmas: readonly Pragma[]): Request[] {
  return pragmas.flatMap(({ text, at }) => {
    const [keyword, ...words] = text.replace(/\{-.*?-\}|--.*/g, ' ').match(/[^\s,]+/g) ?? [''];
    if (keyword.toUpperCase() === 'LANGUAGE') return words.map((name) => ({ name, at }));
    if (!/^OPTIONS(_GHC)?$/i.test(keyword)) return [];
    const flags = words.filter((flag) => /^-(X.|cpp$|fglasgow-exts$)/.test(flag));
    return flags.map((flag) => ({ name: flag === '-cpp' ? 'CPP' : flag.replace(/^-X/, ''), at }));
  });
}

/** The extensions in force after these requests. Reports each one that is refused. */
export function selectExtensions(requests: readonly Request[], library: boolean, report: Report): Set<string> {
  const switches = library ? [...SWITCHES, ...LIBRARY_EXTENSIONS] : SWITCHES;
  const inForce = new Set(requests.some(({ name }) => name === 'Haskell2010') ? [] : [NONDECREASING]);
  for (const { name, at } of requests) {
    if (switches.includes(name)) inForce.add(name).add(IMPLIED[name] ?? name);
    else if (name.startsWith('No') && switches.includes(name.slice(2))) inForce.delete(name.slice(2));
    else if (name === 'NoImplicitPrelude') inForce.add(name);
    else if (name === 'ImplicitPrelude') inForce.delete('NoImplicitPrelude');
    else if (name !== 'Haskell2010' && !WITHOUT_EFFECT.includes(name)) {
      report(at, `the extension ${name} is not supported\nThese are: ${USER_EXTENSIONS.join(', ')}.`);
    }
  }
  return inForce;
}

/** Says that `what` is part of an extension which is not in force, and how to get it if one can. */
export function needsExtension(what: string, extension: string, library: boolean): string {
  return USER_EXTENSIONS.includes(extension) || (library && LIBRARY_EXTENSIONS.includes(extension))
    ? `${what} needs the extension ${extension}\nPut {-# LANGUAGE ${extension} #-} at the top of the file.`
    : `${what} needs the extension ${extension}, which is not supported`;
}
