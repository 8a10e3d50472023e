import { describe, expect, it } from 'vitest';
import { scanImports } from './index.ts';
import { MAX_NESTING } from './limits.ts';
import { parse } from './testing/outline.ts';

const ALL = { extensions: ['BangPatterns', 'LambdaCase', 'ScopedTypeVariables', 'TupleSections'] };

function parses(text, expected, options = ALL) {
  const { errors, decls } = parse(text, options);
  expect(errors).toEqual([]);
  expect(decls).toBe(expected);
}

describe('expressions', () => {
  it.each([
    ['f a b + - c `M.g` d', '<(f a b) + neg c M::g d>'],
    ['(a + b) * c :: T', '(<<a + b> * c> :: T)'],
    [
      '[(- a), (a -), (-), (`f` a + b), (a : b :), (!i), a !i]',
      '[<neg a>, <a - _>, -, <_ f a + b>, <a : b : _>, <_ ! i>, <a ! i>]',
    ],
    ['[(), [], (,,), (:), (a, b), (, a), (a,,)]', '[(), [], (,,), :, (a, b), (_, a), (a, _, _)]'],
    ['[[a ..], [a, b ..], [a .. c], [a, b .. c]]', '[[range a _ _], [range a b _], [range a _ c], [range a b c]]'],
    ['[a | b : c <- d, let e = f, g, let h = i in j]', '[a | <b : c> <- d, let {e = f}, g, (let {h = i} in j)]'],
    ['f C { a = b } r { c = d } { e = g } C {}', '(f C{a = b} (update (update r{c = d}){e = g}) C{})'],
    ['a $ \\b ~c -> d $ if e then f else g + h', '<a $ (\\b ~c -> <d $ (if e f <g + h>)>)>'],
    ['\\case -1 | a, B c <- d -> e where f = g', '\\case {-1 | a, (B c) <- d = e where {f = g}}'],
    ['do f :: a -> b <- g; (h :: c) <- i; j', 'do {(f :: ((-> a) b)) <- g; (h :: c) <- i; j}'],
  ])('%s', (text, expected) => parses(`x = ${text}`, `x = ${expected}`));
});

describe('declarations', () => {
  it.each([
    ['f [] = a\nf (b@(C _):c) = d\ng = e\ng = e', 'f [] = a / <b@(C _) : c> = d ;; g = e ;; g = e'],
    ['a : b +++ C d = e', '+++ <a : b> (C d) = e'],
    ['(f `o` g) a = b\n(h a) b = c\n(+) a = b\n(-) = c', 'o f g a = b ;; h a b = c ;; + a = b ;; - = c'],
    ['a ! b = c\nf !a = c\nn + 1 = c\na - -1 = c', '! a b = c ;; f !a = c ;; + n 1 = c ;; - a -1 = c'],
    [
      '(a, b) = c\nd@E {} = f\n~g = h\ni :: T = j',
      'pattern ((,) a b) = c ;; pattern d@E{} = f ;; pattern ~g = h ;; pattern (i :: T) = j',
    ],
    ['f (a @ (B c)) (~ d) = e', 'f a@(B c) ~d = e'],
    [
      'a, (+) :: forall m. (C m, D (m b)) => [m ()] -> (,) b',
      'a, + :: forall m. (C m, D (m b)) => ((-> ([] (m ()))) ((,) b))',
    ],
    ['infixl 0 +, `f`\ninfix :+', 'left 0 + f ;; none 9 :+'],
    [
      'data C a => T a = A !a b | M a :+ !b | (:-) a | a `B` b deriving Eq',
      'data (C a) => T a = prefix A !a b | infix :+ (M a) !b | prefix :- a | infix B a b deriving (Eq)',
    ],
    ['newtype N = N { a :: M b } deriving (Eq, P.Ord)', 'newtype N = record N a::(M b) deriving (Eq P::Ord)'],
    [
      'data R = R { a, b :: !T }\ndata V\ndefault ()',
      'data R = record R a::!T b::!T deriving () ;; data V =  deriving () ;; default ()',
    ],
    [
      'class (D a) => C a where { f :: a; f = g }\ninstance C ((->) a) where',
      'class (D a) => C a {f :: a; f = g} ;; instance C (-> a) {}',
    ],
    ['a @ b = c', '@ a b = c'],
    ['as qualified hiding forall = a', 'as qualified hiding forall = a'],
  ])('%s', (text, expected) => parses(text, expected));

  it('gives the library its own forms', () => {
    const extensions = ['RankNTypes', 'ExistentialQuantification', 'StandaloneDeriving'];
    const text =
      'foreign import prim "p" f :: (forall s. s) -> a\nderiving instance Eq T\ndata E = forall e. C e => E e';
    parses(text, 'primitive p f :: ((-> forall s. s) a) ;; deriving Eq T ;; data E = prefix E e deriving ()', {
      library: true,
      extensions,
    });
    expect(parse(text).errors).toHaveLength(3);
  });
});

describe('layout', () => {
  it.each([
    ['x = let a = b; c = d in e', 'x = (let {a = b; c = d} in e)'],
    ['x = (case a of b -> c, [do d], R { f = do g })', 'x = (case a {b = c}, [do {d}], R{f = do {g}})'],
    ['x = do\n  a\n  b\n  where a = c', 'x = do {a; b} where {a = c}'],
    ['x = do\n  a\n  b\n  `c` d', 'x = <do {a; b} c d>'],
    ['x = do\n  if a\n  then do b\n  else c\n  d', 'x = do {(if a do {b} c); d}'],
    ['x = do\n  a $ do\n  b\n  c', 'x = do {<a $ do {b; c}>}'],
    ['x = a where\ny = let in b', 'x = a ;; y = (let {} in b)'],
    ['x = let {\na = b\n;; c =\nd } in R {\ne = f }', 'x = (let {a = b; c = d} in R{e = f})'],
    ['f a\n | b = case c of\n    D -> e\n | g = h', 'f a | b = case c {D = e} | g = h'],
    ['x = let\ta = b\n        c = d\n in e', 'x = (let {a = b; c = d} in e)'],
    ['x = f "a\\\n\\b" c', 'x = (f string(97,98) c)'],
    ['module M where {\nx = a\n;y = do b\n        c }', 'x = a ;; y = do {b; c}'],
    ['  x = a; y = b\n  z = c', 'x = a ;; y = b ;; z = c'],
    ['', ''],
  ])('%j', (text, expected) => parses(text, expected));

  it('wants a nested `do` indented in strict Haskell 2010', () => {
    expect(parse('{-# LANGUAGE Haskell2010 #-}\nx = do\n  a $ do\n  b').errors).toEqual([
      '4:3 expected a statement, but found `b`, which is not indented far enough to continue the line before',
    ]);
  });
});

describe('modules', () => {
  const text =
    'module A.B (f, T(..), C(m, (+)), module D, Q.g,) where\nimport qualified D.E as Q hiding (U(), (:+))\nimport D ()';

  it('reads exports and imports', () => {
    const { header, imports } = parse(text).module;
    expect(header).toMatchObject({
      name: 'A.B',
      exports: [
        { kind: 'value', name: { text: 'f' } },
        { kind: 'type', members: 'all' },
        { kind: 'type', members: [{ text: 'm' }, { text: '+' }] },
        { kind: 'module', module: 'D' },
        { kind: 'value', name: { qualifier: 'Q', text: 'g' } },
      ],
    });
    expect(imports).toMatchObject([
      { module: 'D.E', qualified: true, alias: 'Q', hiding: true, items: [{ members: [] }, { name: { text: ':+' } }] },
      { module: 'D', qualified: false, hiding: false, items: [] },
    ]);
  });

  it('finds imports without parsing, and not in comments', () => {
    expect(scanImports('B.hs', `${text}\n-- import X\nf = ( "import Y"`, {}).modules).toEqual(['D.E', 'D']);
  });

  it('reads literate files of both styles', () => {
    const { decls, errors, module } = parse('Words\n\n> a = b\n\nMore\n\\begin{code}\n  c = d\n\\end{code}\ne = f', {
      file: 'M.lhs',
    });
    expect([decls, errors, module.decls[1].at]).toEqual(['a = b ;; c = d', [], { line: 7, column: 3 }]);
    expect(parse('Words\n> a = b', { file: 'M.lhs' }).errors).toEqual([expect.stringMatching(/^2:1 .*blank line/)]);
    expect(parse('a = b', { file: 'M.lhs' }).errors).toEqual([expect.stringMatching(/^1:1 .*no program/)]);
  });
});

describe('extensions', () => {
  it.each([
    ['f !a !b = c', '1:3 a bang pattern needs the extension BangPatterns'],
    ['f = \\case a -> b', '1:5 `\\case` needs the extension LambdaCase'],
    ['f = (, a)', '1:5 a tuple with a part left out needs the extension TupleSections'],
    ['f (a :: T) = b', '1:4 a type signature in a pattern needs the extension ScopedTypeVariables'],
    ['#if A\nf = a\n#else\nf = b\n#endif', '1:1 a preprocessor directive needs the extension CPP'],
    ['f (n + 1) = n', '1:4 an n+k pattern needs the extension NPlusKPatterns'],
    ['{-# LANGUAGE TemplateHaskell #-}\nf = [| a |]', '1:1 the extension TemplateHaskell is not supported'],
    ['{-# LANGUAGE GADT #-}', '1:1 there is no extension GADT; did you mean `GADTs`?'],
    ['{-# OPTIONS_GHC -O -XArrows #-}', '1:1 the extension Arrows is not supported'],
  ])('%j', (text, error) => expect(parse(text).errors).toEqual([error]));

  it('takes pragmas from the head of the file alone, in order', () => {
    const text = '{-# language CPP,\n  FlexibleInstances, NoLambdaCase #-}\nx = y\n{-# LANGUAGE GADTs #-}';
    const { module, errors } = parse(text, { extensions: ['LambdaCase'] });
    expect(errors).toEqual([]);
    expect([...module.extensions].sort()).toEqual([
      'CPP',
      'FlexibleInstances',
      'NondecreasingIndentation',
      'TypeSynonymInstances',
    ]);
  });
});

describe('recovery', () => {
  it.each([
    ['f a = (b\ng = c\nh = ]', 'broken(f) ;; g = c ;; broken(h)', ['1:9', '3:5']],
    ['f A = a\nf B = = b\nf C = c', 'f A = a / C = c ;; broken(f)', ['2:7']],
    ["f = \"a\ng = 'bc'\nh = d", 'broken(f) ;; broken(g) ;; h = d', ['1:5', '2:5']],
    ['f =\na + b\ng = c', 'broken(f) ;; g = c', ['1:4']],
    ['f = a\nwhere a = b\ng = c', 'broken(f) ;; g = c', ['2:1']],
    ['f = a\n g b = c\nh = d', 'broken(f g) ;; h = d', ['2:6']],
    [' f = a\ng = b\nh = c', 'f = a ;; g = b ;; h = c', ['2:1']],
    ['a <+> b = )\n(c, d) = )\ne, f :: )', 'broken(<+>) ;; broken(c d) ;; broken(e f)', ['1:11', '2:10', '3:9']],
    ['data C a => T a = A U | B { f, g :: ) }', 'broken(T C A U B f g)', ['1:37']],
    ['data T = A U | | B { f :: V }', 'broken(T A B f)', ['1:16']],
    ['class C a where\n  f :: )\n  g :: a', 'broken(C f g)', ['2:8']],
    ['instance C T where f = )', 'instance C T {broken()}', ['1:24']],
    ['module M (f g) where\nf = a', 'f = a', ['1:13']],
    ['module M\nf = a', 'f = a', ['2:1']],
    ['module M where { f = ) ; g = a }', 'broken(f) ;; g = a', ['1:22']],
  ])('%j', (text, decls, places) => {
    const parsed = parse(text);
    expect([parsed.decls, parsed.errors.map((error) => error.split(' ')[0])]).toEqual([decls, places]);
  });

  it.each(['import A (b c)', 'improt A', 'f = a\n{- g = b'])('knows that names may be missing after %j', (text) => {
    const { errors, module } = parse(text);
    expect([errors.length, module.brokenImports]).toEqual([1, true]);
  });
});

describe('size', () => {
  const many = (text, count = 20_000) => text.repeat(count);

  it.each([
    ['a list', `x = [${many('a, ')}a]`],
    ['operators', `x = ${many('a + ')}a`],
    ['statements', `x = do\n${many('  (a, b) <- c\n')}  d`],
    ['else if', `x = ${many('if a then b else ')}c`],
    ['equations', many('f 1 = a\n')],
    ['guards', `f a\n${many(' | b = c\n')}`],
    ['a pattern', `f (${many('a : ')}a) = b`],
  ])('has no limit on %s', (_, text) => expect(parse(text).errors).toEqual([]));

  it.each(
    [
      ['x = ', '(', 'a', ')'],
      ['x = ', '[', 'a', ']'],
      ['x = ', '\\a -> ', 'a', ''],
      ['x = ', 'do ', 'a', ''],
      ['x = ', 'let a = b in ', 'a', ''],
      ['x = ', 'a where a = ', 'a', ''],
      ['x = ', 'case a of b -> ', 'a', ''],
      ['x = a', '', '', ' { b = c }'],
      ['f ', '(', 'a', ') ', '= a'],
      ['f ', 'C { a = ', 'a', '} ', '= a'],
      ['', '(', 'f a', ') a', '= a'],
      ['x :: ', 'a -> ', 'a', ''],
      ['x :: ', '[', 'a', ']'],
      ['x :: ', '(', 'a', ')'],
      ['x :: T', '', '', ' a'],
    ].map(([start, open, middle, close, end = '']) => [start, open, middle, close, end]),
  )('limits the nesting of %s%s%s%s%s', (start, open, middle, close, end) => {
    const nested = (depth) => parse(start + many(open, depth) + middle + many(close, depth) + end).errors;
    expect(nested(MAX_NESTING - 2)).toEqual([]);
    expect(nested(20_000)).toEqual([
      expect.stringMatching(/^1:\d+ this is nested deeper than the limit of 500 levels$/),
    ]);
  });
});
