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
 * True only of text that GHC would reject. It has no pragmas, module header, imports or types; and it uses nothing of the
 * Prelude but F-lite's operators, or it uses names that are neither defined nor in the Prelude. Braces need one of
 * those two signs, and layout needs both.
 */
export function looksLikeFlite(text: string): boolean {
  const tokens = tokenize({ text });
  if (tokens.some(isHaskellOnly) || headerPragmas({ text }).length > 0) return false;

  const source = { file: 'program.fl', text, module: MAIN_MODULE };
  const { external, incomplete, definitions } = translateModule(source, new Families(ignore), ignore);
  const hasMain = definitions.some(({ name }) => name === `${MAIN_MODULE}.main`);
  const selfContained = hasMain && !incomplete && [...external.values()].every((isBuiltIn) => isBuiltIn);
  const notHaskell =
    EFFECTS.some((name) => external.has(name)) ||
    tokens.some(({ kind, text }) => kind === 'conid' && !PRELUDE_CONSTRUCTORS.has(text));
  return tokens[0]!.kind === '{' ? selfContained || notHaskell : selfContained && notHaskell;
}

/** A `#` at the margin starts a directive, which could bring in anything. */
function isHaskellOnly({ kind, text, at }: Token): boolean {
  return HASKELL_ONLY.has(kind) || (text === '#' && at.column === 1);
}

function ignore(): void {}
