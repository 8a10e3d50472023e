// The library's entities that the compiler itself refers to, each under the module that defines it.
// A library module can use a piece of syntax only if it imports, at any distance, the entities which that needs.

function definedIn<const Name extends string>(module: string, names: readonly Name[]): Record<Name, string> {
  return Object.fromEntries(names.map((name) => [name, `${module}.${name}`])) as Record<Name, string>;
}

export const knownTypes = {
  // Int, Char, Double, Float and Opaque have no constructors. Of `Force`, see compiler/types/force.ts.
  ...definedIn('Base.Types', ['Bool', 'Ordering', 'Int', 'Char', 'Double', 'Float', 'IO', 'Force', 'Opaque']),
  ...definedIn('Machine.Integer', ['Integer']),
  ...definedIn('Base.Classes', ['Eq', 'Ord']),
  ...definedIn('Base.Num', ['Num']),
  ...definedIn('Base.Enum', ['Enum', 'Bounded']),
  ...definedIn('Base.Real', ['Integral', 'Fractional']),
  ...definedIn('Base.Show', ['Show']),
  ...definedIn('Base.Read', ['Read']),
  ...definedIn('Base.Ix', ['Ix']),
  // The compiler solves this class: it has one method, `typeRepOf :: Proxy a -> TypeRep`.
  ...definedIn('Base.Typeable', ['Typeable']),
  ...definedIn('Base.Monad', ['Functor']),
  ...definedIn('Base.Foldable', ['Foldable', 'Traversable']),
  ...definedIn('Base.Word', ['Word']),
  ...definedIn('Data.String', ['IsString']),
  ...definedIn('Data.Data', ['Data']),
  ...definedIn('Base.Generic', ['Generic', 'Generic1']),
  // The dictionaries of a constraint that needs none and of a tuple of constraints, where a variable stands for one.
  ...definedIn('Base.Constraint', ['Trivial', 'Both']),
  ...definedIn('Data.Coerce', ['Coercible']),
  ...definedIn('Data.Kind', ['Constraint']),
  // The kinds of literals in types, and two classes that the compiler solves.
  ...definedIn('GHC.TypeLits', ['Nat', 'Symbol', 'KnownNat', 'KnownSymbol']),
  ...definedIn('Base.Unlifted', ['Int#', 'Word#', 'Char#', 'Double#', 'Float#']),
} as const;

export const knownValues = {
  ...definedIn('Base.Types', ['LT', 'EQ', 'GT', 'Just', 'seq', 'otherwise']),
  // Each takes a String: the place and the name of what is incomplete.
  ...definedIn('Machine.Failure', ['error', 'patternMatchFail', 'noMethod', 'missingField', 'noSuchField']),
  // integerFromInt :: Int -> Integer. A literal past 64 bits is `integerFromDigits negative digits`, in base 10^9 with
  // the most significant first.
  ...definedIn('Machine.Integer', ['integerFromInt', 'integerFromDigits']),
  ...definedIn('Base.Classes', ['==', 'compare', '<', '<=', '>', '>=']),
  // See compiler/types/extremes.ts.
  ...definedIn('Base.Classes', ['max', 'min', 'greatestOf', 'leastOf', 'greatestByMax', 'leastByMin']),
  ...definedIn('Base.Num', ['fromInteger', 'negate', '+', '-', '*']),
  // decimalLiteral :: Integer -> Int -> Rational is mantissa * 10 ^ exponent.
  ...definedIn('Base.Real', ['fromRational', 'decimalLiteral']),
  ...definedIn('Base.Enum', ['enumFrom', 'enumFromThen', 'enumFromTo', 'enumFromThenTo']),
  ...definedIn('Base.Function', ['$', '.']),
  ...definedIn('Base.Monad', ['>>=', '>>', 'fail', 'return']),

  // Extensions.
  ...definedIn('Base.List', ['zip']),
  ...definedIn('Base.MonadKin', ['mfix']),
  ...definedIn('Data.String', ['fromString']),
  ...definedIn('Data.Coerce', ['coerce']),
  // lessBy :: Integral a => a -> a -> Maybe a is the view of an n+k pattern.
  ...definedIn('Base.NPlusK', ['lessBy']),

  // Derived instances.
  ...definedIn('Base.Enum', ['toEnum', 'fromEnum', 'succ', 'pred', 'minBound', 'maxBound']),
  ...definedIn('Base.Show', ['showsPrec', 'showParen', 'showString']),
  ...definedIn('Base.Monad', ['fmap', 'pure', '<*>', 'liftA2']),
  ...definedIn('Base.Foldable', ['foldr', 'foldMap', 'traverse']),
  ...definedIn('Base.Monoid', ['mempty', 'mappend']),
  // See compiler/types/derive/text.ts for the five helpers' types.
  ...definedIn('Base.Read', ['readsPrec', 'readChoice', 'readAtPrecedence', 'readConstant', 'readToken', 'readField']),
  ...definedIn('Base.Ix', ['range', 'index', 'inRange', 'rangeSize']),
  // typeConstructor :: String -> Proxy a -> TypeRep, given the qualified name.
  // typeApplication :: (Proxy a -> TypeRep) -> (Proxy a -> TypeRep) -> Proxy a -> TypeRep.
  ...definedIn('Base.Typeable', ['typeRepOf', 'typeConstructor', 'typeApplication']),

  // runMain :: IO a -> Int runs a program on `large`; `print` starts a `main` that is an Int there.
  ...definedIn('Base.IO', ['runMain', 'print']),
} as const;

/** The module that has a function `c_sin` for C's `sin`, and so on. */
export const C_MATHS = 'Base.CMaths';

/** The modules that an extension's syntax needs, whether or not they are imported. */
export const modulesOfExtensions: Readonly<Record<string, string>> = {
  ConstraintKinds: 'Base.Constraint',
  MagicHash: 'Base.Unlifted',
  NPlusKPatterns: 'Base.NPlusK',
  OverloadedStrings: 'Data.String',
  RecursiveDo: 'Control.Monad.Fix',
  TypeFamilies: 'Base.Constraint',
  UnboxedTuples: 'Base.Unlifted',
};

/** The kind of types that have values. */
export const STAR = '*';
export const EQUALITY = '~';

/** The type that DataKinds makes of a constructor. */
export const promotedName = (constructor: string): string => `'${constructor}`;

/** The type and constructor of the unboxed tuple that the parser spells so. The pair is what an effect returns. */
export function unboxedTuple(spelling: string): string {
  const size = spelling === '(##)' ? 0 : spelling === '(#_#)' ? 1 : spelling.length - 3;
  return size === 2 ? 'Base.Types.Result' : `Base.Unlifted.Tuple${size}#`;
}
