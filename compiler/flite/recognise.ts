// F-lite programs are often kept in `.hs` files, so the two languages are told apart by their text.
import { headerPragmas, tokenize } from '../syntax/lexer.ts';
import type { Token, TokenKind } from '../syntax/token.ts';
import { EFFECTS, MAIN_MODULE } from './built-in.ts';
import { Families } from './families.ts';
import { translateModule } from './module.ts';

const HASKELL_ONLY = new Set<TokenKind>([
  'module',
  'import',
  'data',
  'newtype',
  'type',
  'class',
  'instance',
  'default',
  'foreign',
  '::',
]);
const PRELUDE_CONSTRUCTORS = new Set(['False', 'True', 'Nothing', 'Just', 'Left', 'Right', 'LT', 'EQ', 'GT']);

/**
 * True only of text that GHC would reject. It has no pragmas, module header, imports or types, and there are two signs:
 * it is a whole, correct F-lite program even without the prelude, whose names Haskell has too; it uses a name that
 * Haskell would have to define. A program in braces needs one of them, and one in layout both.
 */
export function looksLikeFlite(text: string): boolean {
  const tokens = tokenize({ text });
  if (tokens.some(isHaskellOnly) || headerPragmas({ text }).length > 0) return false;

  let mistakes = 0;
  const report = (): void => void mistakes++;
  const source = { file: 'program.fl', text, module: MAIN_MODULE };
  const { builtInsUsed, definitions } = translateModule(source, new Families(report), report);
  const isCorrect = mistakes === 0 && definitions.some(({ name }) => name === `${MAIN_MODULE}.main`);
  const isNotHaskell =
    (isCorrect && EFFECTS.some((name) => builtInsUsed.has(name))) ||
    tokens.some(({ kind, text }) => kind === 'conid' && !PRELUDE_CONSTRUCTORS.has(text));
  return tokens[0]!.kind === '{' ? isCorrect || isNotHaskell : isCorrect && isNotHaskell;
}

/** A `#` at the margin starts a directive, which could bring in anything. */
function isHaskellOnly({ kind, text, at }: Token): boolean {
  return HASKELL_ONLY.has(kind) || (text === '#' && at.column === 1);
}
