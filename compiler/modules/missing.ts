// What to say of a module that is neither in the library nor beside the program.
import { didYouMean } from '../source/spelling.ts';

/** Why a module, and those under it, cannot be had at all. */
const RULED_OUT: Readonly<Record<string, string>> = {
  'Template Haskell is not supported': 'Language.Haskell.TH',
  'threads are not supported': 'Control.Concurrent Control.Monad.STM System.Timeout',
  'pointers and foreign calls are not supported': 'Foreign GHC.Ptr GHC.ForeignPtr',
};

/** The package that has a module, and those under it. The longest name that fits counts. */
const PACKAGES: Readonly<Record<string, string>> = {
  aeson: 'Data.Aeson',
  array: 'Data.Array',
  attoparsec: 'Data.Attoparsec',
  base: `Control.Exception Control.Monad.ST Data.Functor Data.Type Debug.Trace GHC Numeric System.Environment System.IO
    System.Info System.Mem Text.ParserCombinators.ReadPrec Text.Read Type.Reflection`,
  binary: 'Data.Binary',
  bytestring: 'Data.ByteString',
  comonad: 'Control.Comonad',
  conduit: 'Conduit Data.Conduit',
  containers: 'Data.Containers Data.Graph Data.IntMap Data.IntSet Data.Map Data.Sequence Data.Set',
  criterion: 'Criterion',
  'data-default': 'Data.Default',
  directory: 'System.Directory',
  dlist: 'Data.DList',
  exceptions: 'Control.Monad.Catch',
  extra: 'Control.Monad.Extra Data.Either.Extra Data.List.Extra Data.Tuple.Extra Extra',
  fgl: 'Data.Graph.Inductive',
  filepath: 'System.FilePath',
  free: 'Control.Monad.Free Control.Comonad.Cofree',
  hashable: 'Data.Hashable',
  haskeline: 'System.Console.Haskeline',
  hspec: 'Test.Hspec',
  HUnit: 'Test.HUnit',
  lens: 'Control.Lens',
  linear: 'Linear',
  logict: 'Control.Monad.Logic',
  matrix: 'Data.Matrix',
  megaparsec: 'Text.Megaparsec',
  MemoTrie: 'Data.MemoTrie',
  microlens: 'Lens.Micro',
  'monad-loops': 'Control.Monad.Loops',
  MonadRandom: 'Control.Monad.Random',
  multiset: 'Data.MultiSet',
  'optparse-applicative': 'Options.Applicative',
  parallel: 'Control.Parallel Control.Seq',
  parsec: 'Text.Parsec Text.ParserCombinators.Parsec',
  pipes: 'Pipes',
  pqueue: 'Data.PQueue',
  pretty: 'Text.PrettyPrint',
  prettyprinter: 'Prettyprinter Data.Text.Prettyprint',
  primes: 'Data.Numbers.Primes',
  primitive: 'Control.Monad.Primitive Data.Primitive',
  process: 'System.Cmd System.Process',
  profunctors: 'Data.Profunctor',
  psqueues: 'Data.HashPSQ Data.IntPSQ Data.OrdPSQ',
  QuickCheck: 'Test.QuickCheck',
  random: 'System.Random',
  'regex-pcre': 'Text.Regex.PCRE',
  'regex-posix': 'Text.Regex.Posix',
  'regex-tdfa': 'Text.Regex.TDFA',
  safe: 'Safe',
  scientific: 'Data.Scientific',
  split: 'Data.List.Split',
  syb: 'Data.Generics',
  tasty: 'Test.Tasty',
  text: 'Data.Text',
  time: 'Data.Time',
  transformers: 'Control.Monad.Trans',
  unix: 'System.Posix',
  'unordered-containers': 'Data.HashMap Data.HashSet',
  vector: 'Data.Vector',
  'vector-algorithms': 'Data.Vector.Algorithms',
};

function lookUp(table: Readonly<Record<string, string>>, module: string): string | undefined {
  const fitting = Object.entries(table)
    .flatMap(([key, names]) => names.split(/\s+/).map((name) => ({ key, name })))
    .filter(({ name }) => `${module}.`.startsWith(`${name}.`));
  return fitting.sort((a, b) => b.name.length - a.name.length)[0]?.key;
}

/** A slip is in one part of the name, so `Data.Text` is no slip for `Data.Set`. */
function correctionOf(module: string, offered: readonly string[]): string {
  const parts = module.split('.');
  const isClose = (other: string): boolean => {
    const others = other.split('.');
    return (
      others.length === parts.length && parts.every((part, i) => part === others[i] || didYouMean(part, [others[i]!]))
    );
  };
  const modern = offered.find((other) => other.endsWith(`.${module}`));
  return modern === undefined ? didYouMean(module, offered.filter(isClose)) : `; did you mean \`${modern}\`?`;
}

/** `offered` are the library's modules. */
export function describeMissing(module: string, offered: readonly string[]): string {
  const reason = lookUp(RULED_OUT, module);
  if (reason) return `there is no module ${module}: ${reason}`;
  const absent = `there is no module ${module} in the library, and no file ${module.replaceAll('.', '/')}.hs beside the program`;
  const [owner, correction] = [lookUp(PACKAGES, module), correctionOf(module, offered)];
  if (!owner) return absent + correction;
  if (correction) return `${absent}${correction}\nModules of that family are in the package ${owner}.`;
  return `${absent}\nIt is in the package ${owner}${owner === 'base' ? '' : ', which `--package` can add from its source'}.`;
}
