// Which language extensions exist, and which a module has asked for.
import type { Position, Report } from '../source/diagnostic.ts';
import { didYouMean } from '../source/spelling.ts';
import type { Pragma } from './lexer.ts';

const words = (text: string): string[] => text.trim().split(/\s+/);

const GHC2021 = words(`
  BangPatterns BinaryLiterals ConstrainedClassMethods ConstraintKinds DeriveDataTypeable DeriveFoldable DeriveFunctor
  DeriveGeneric DeriveTraversable EmptyCase EmptyDataDeriving ExistentialQuantification ExplicitForAll
  ExplicitNamespaces FlexibleContexts FlexibleInstances GADTSyntax GeneralizedNewtypeDeriving HexFloatLiterals
  ImportQualifiedPost InstanceSigs KindSignatures MultiParamTypeClasses NamedFieldPuns NamedWildCards
  NumericUnderscores PolyKinds PostfixOperators RankNTypes ScopedTypeVariables StandaloneDeriving
  StandaloneKindSignatures TupleSections TypeApplications TypeOperators TypeSynonymInstances`);

const OTHERS = words(`
  AllowAmbiguousTypes BlockArguments CPP DataKinds DefaultSignatures DeriveAnyClass DerivingStrategies DerivingVia
  DisambiguateRecordFields FunctionalDependencies GADTs IncoherentInstances LambdaCase MagicHash MonoLocalBinds
  MultiWayIf NPlusKPatterns NondecreasingIndentation OverlappingInstances OverloadedStrings PackageImports
  ParallelListComp PatternSynonyms RecordWildCards RecursiveDo RoleAnnotations Strict StrictData TypeFamilies
  UnboxedTuples UndecidableInstances UnicodeSyntax ViewPatterns`);

/** What a module can switch on, and off again with `No`. */
const SWITCHES: ReadonlySet<string> = new Set([...GHC2021, ...OTHERS]);

/** On unless a module says `No`, which is then the name that is in force. */
const ON_BY_DEFAULT = words('ImplicitPrelude MonomorphismRestriction StarIsType');

/** Names for sets of extensions, and other spellings. */
const SETS: Readonly<Record<string, readonly string[]>> = {
  GHC2021,
  Haskell98: ['NPlusKPatterns'],
  '-fglasgow-exts': words(`
    ConstrainedClassMethods DeriveDataTypeable DeriveFoldable DeriveFunctor DeriveGeneric DeriveTraversable
    ExistentialQuantification ExplicitNamespaces FlexibleContexts FlexibleInstances FunctionalDependencies
    GeneralizedNewtypeDeriving KindSignatures MagicHash MultiParamTypeClasses ParallelListComp PostfixOperators
    RankNTypes RecursiveDo ScopedTypeVariables StandaloneDeriving TypeOperators UnboxedTuples UnicodeSyntax`),
  DoRec: ['RecursiveDo'],
  GeneralisedNewtypeDeriving: ['GeneralizedNewtypeDeriving'],
  NullaryTypeClasses: ['MultiParamTypeClasses'],
  PatternSignatures: ['ScopedTypeVariables'],
  PolymorphicComponents: ['RankNTypes'],
  Rank2Types: ['RankNTypes'],
  RecordPuns: ['NamedFieldPuns'],
  TypeInType: ['DataKinds', 'PolyKinds'],
};

const IMPLIED: Readonly<Record<string, readonly string[]>> = {
  DeriveTraversable: ['DeriveFunctor', 'DeriveFoldable'],
  DerivingVia: ['DerivingStrategies'],
  ExistentialQuantification: ['ExplicitForAll'],
  FlexibleInstances: ['TypeSynonymInstances'],
  FunctionalDependencies: ['MultiParamTypeClasses'],
  GADTs: ['GADTSyntax', 'MonoLocalBinds'],
  MultiParamTypeClasses: ['ConstrainedClassMethods'],
  PolyKinds: ['KindSignatures'],
  RankNTypes: ['ExplicitForAll'],
  RecordWildCards: ['DisambiguateRecordFields'],
  ScopedTypeVariables: ['ExplicitForAll'],
  Strict: ['StrictData'],
  TypeFamilies: ['ExplicitNamespaces', 'KindSignatures', 'MonoLocalBinds'],
  TypeOperators: ['ExplicitNamespaces'],
};

/** Names for what is so in any case, or makes no difference here. */
const WITHOUT_EFFECT = words(`
  AutoDeriveTypeable CUSKs DatatypeContexts DoAndIfThenElse EmptyDataDecls FieldSelectors ForeignFunctionInterface
  Haskell2010 MonadFailDesugaring NoDatatypeContexts PatternGuards RelaxedPolyRec Safe TraditionalRecordSyntax
  Trustworthy Unsafe`);

/** GHC's other extensions, which are refused by name and not taken for slips. */
const UNSUPPORTED = words(`
  ApplicativeDo Arrows CApiFFI DeriveLift DuplicateRecordFields ExtendedDefaultRules GHCForeignImportPrim
  ImplicitParams ImpredicativeTypes InterruptibleFFI LexicalNegation LiberalTypeSynonyms LinearTypes
  MonadComprehensions NegativeLiterals NumDecimals OverloadedLabels OverloadedLists OverloadedRecordDot
  ParallelArrays PartialTypeSignatures QualifiedDo QuantifiedConstraints QuasiQuotes RebindableSyntax StaticPointers
  TemplateHaskell TemplateHaskellQuotes TransformListComp TypeFamilyDependencies UnboxedSums UndecidableSuperClasses
  UnliftedFFITypes UnliftedNewtypes`);

/** Every name that `-X` takes. */
export const USER_EXTENSIONS: readonly string[] = [
  ...[...SWITCHES, ...ON_BY_DEFAULT].flatMap((name) => [name, `No${name}`]),
  ...Object.keys(SETS),
  ...WITHOUT_EFFECT,
].sort();

export interface Request {
  readonly name: string;
  readonly at: Position;
}

/** The extensions named by `LANGUAGE` pragmas, and by flags in `OPTIONS_GHC` pragmas. */
export function requestsIn(pragmas: readonly Pragma[]): Request[] {
  return pragmas.flatMap(({ text, at }) => {
    const [keyword, ...rest] = text.replace(/\{-.*?-\}|--.*/g, ' ').match(/[^\s,]+/g) ?? [''];
    if (keyword.toUpperCase() === 'LANGUAGE') return rest.map((name) => ({ name, at }));
    return /^OPTIONS(_GHC)?$/i.test(keyword) ? extensionsInFlags(rest).map((name) => ({ name, at })) : [];
  });
}

/** The extensions that GHC's `-X`, `-cpp` and `-fglasgow-exts` ask for. */
export function extensionsInFlags(flags: readonly string[]): string[] {
  return flags
    .filter((flag) => /^-(X.|cpp$|fglasgow-exts$)/.test(flag))
    .map((flag) => (flag === '-cpp' ? 'CPP' : flag.replace(/^-X/, '')));
}

/** The flags that ask GHC 9.0, which is older than GHC2021, for an extension. */
export function flagsFor(name: string): string[] {
  if (name === 'GHC2021') return GHC2021.map((member) => `-X${member}`);
  return [name.startsWith('-') ? name : `-X${name}`];
}

/** The extensions in force after these requests. Reports each one that is refused. */
export function selectExtensions(requests: readonly Request[], report: Report): Set<string> {
  const isLanguage = ({ name }: Request): boolean => /^(Haskell98|Haskell2010|GHC2021)$/.test(name);
  const language = requests.findLast(isLanguage);
  // GHC has this on unless a module names a language after Haskell 98.
  const inForce = new Set((language?.name ?? 'Haskell98') === 'Haskell98' ? ['NondecreasingIndentation'] : []);
  const add = (name: string): void => {
    if (SWITCHES.has(name)) inForce.add(name);
    for (const member of SETS[name] ?? IMPLIED[name] ?? []) add(member);
  };
  if (language) add(language.name);
  for (const { name, at } of requests.filter((request) => !isLanguage(request))) {
    const negated = name.replace(/^No(?=[A-Z])/, '');
    if (SWITCHES.has(name) || Object.hasOwn(SETS, name)) add(name);
    else if (ON_BY_DEFAULT.includes(name)) inForce.delete(`No${name}`);
    else if (ON_BY_DEFAULT.includes(negated)) inForce.add(name);
    else if (SWITCHES.has(negated)) inForce.delete(negated);
    else if (Object.hasOwn(SETS, negated)) for (const member of SETS[negated]!) inForce.delete(member);
    else if (UNSUPPORTED.includes(name)) report(at, `the extension ${name} is not supported`);
    else if (!WITHOUT_EFFECT.includes(name) && !UNSUPPORTED.includes(negated))
      report(at, `there is no extension ${name}${didYouMean(name, USER_EXTENSIONS)}`);
  }
  return inForce;
}

/** `inForce` with these extensions too, and all that they imply. */
export function withImplied(names: readonly string[], inForce: ReadonlySet<string>): ReadonlySet<string> {
  return names.reduce((all, name) => withImplied(IMPLIED[name] ?? [], new Set([...all, name])), inForce);
}

/** Says that `what` is part of an extension which is not in force, and how to get it if one can. */
export function needsExtension(what: string, extension: string): string {
  return SWITCHES.has(extension)
    ? `${what} needs the extension ${extension}\nPut {-# LANGUAGE ${extension} #-} at the top of the file.`
    : `${what} needs the extension ${extension}, which is not supported`;
}
