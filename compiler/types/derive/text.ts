// Derived Show and Read (Report §11.4). Both follow one description of how a constructor is written.
import { tupleSize } from '../../core/builtin.ts';
import { isOperator, sourceName } from '../../scope/names.ts';
import type { Expr, Pattern } from '../../scope/resolved.ts';
import type { ConstructorInfo } from '../environment.ts';
import type { Deriver } from './code.ts';

const APPLICATION = 10;
/** Above every context, so that no parentheses are needed. */
const ATOM = 12;

/** Lexemes with the spaces between them, or the next field at a precedence. */
type Piece = { readonly text: string; readonly lexemes: readonly string[] } | { readonly fieldAt: number };

interface Notation {
  readonly pieces: readonly Piece[];
  readonly showAt: number;
  readonly readAt: number;
}

const text = (shown: string, ...lexemes: string[]): Piece => ({ text: shown, lexemes });

function prefixName(name: string): Piece {
  const bare = sourceName(name);
  return isOperator(bare) ? text(`(${bare})`, '(', bare, ')') : text(bare, bare);
}

function notationOf({ name, form, fields, precedence }: ConstructorInfo): Notation {
  const separated = (separator: Piece, parts: readonly Piece[][]): Piece[] =>
    parts.flatMap((part, i) => (i > 0 ? [separator, ...part] : part));
  if (tupleSize(name) !== undefined) {
    const items = separated(
      text(',', ','),
      fields.map(() => [{ fieldAt: 0 }]),
    );
    return { pieces: [text('(', '('), ...items, text(')', ')')], showAt: ATOM, readAt: ATOM };
  }
  if (fields.length === 0) return { pieces: [prefixName(name)], showAt: ATOM, readAt: ATOM };
  switch (form) {
    case 'prefix': {
      const args = fields.flatMap(() => [text(' '), { fieldAt: APPLICATION + 1 }]);
      return { pieces: [prefixName(name), ...args], showAt: APPLICATION, readAt: APPLICATION };
    }
    case 'infix': {
      const bare = sourceName(name);
      const operator = isOperator(bare) ? text(` ${bare} `, bare) : text(` \`${bare}\` `, '`', bare, '`');
      return {
        pieces: [{ fieldAt: precedence + 1 }, operator, { fieldAt: precedence + 1 }],
        showAt: precedence,
        readAt: precedence,
      };
    }
    case 'record': {
      const items = separated(
        text(', ', ','),
        fields.map(({ label }) => [prefixName(label!), text(' = ', '='), { fieldAt: 0 }]),
      );
      return {
        pieces: [prefixName(name), text(' {', '{'), ...items, text('}', '}')],
        showAt: APPLICATION,
        readAt: APPLICATION + 1,
      };
    }
  }
}

export const deriveShow: Deriver = (code, family) => {
  const equations = family.map((info): [Pattern[], Expr] => {
    const { pieces, showAt } = notationOf(info);
    const { pattern, vars } = code.fieldsOf(info, 'a');
    const context = code.variable('d');
    const parts: (string | Expr)[] = [];
    for (const piece of pieces) {
      if ('fieldAt' in piece) parts.push(code.call('showsPrec', code.int(piece.fieldAt), vars.shift()!));
      else parts.push(typeof parts.at(-1) === 'string' ? `${parts.pop() as string}${piece.text}` : piece.text);
    }
    const shows = parts.map((part) => (typeof part === 'string' ? code.call('showString', code.text(part)) : part));
    const whole = shows.reduceRight((rest, first) => code.call('.', first, rest));
    return [
      [context, pattern],
      showAt === ATOM ? whole : code.call('showParen', code.call('>', context, code.int(showAt)), whole),
    ];
  });
  if (family.length > 0) return [code.method('showsPrec', ...equations)];
  const bottom = code.variable('a');
  return [
    code.method('showsPrec', [
      [code.wildcard, bottom],
      code.call('seq', bottom, code.call('showString', code.text(''))),
    ]),
  ];
};

/**
 * Built from these functions of the library:
 *
 *     readChoice       :: [ReadS a] -> ReadS a
 *     readAtPrecedence :: Int -> Int -> ReadS a -> ReadS a  -- parentheses are needed if the first is greater
 *     readConstant     :: a -> ReadS a                      -- reads nothing
 *     readToken        :: ReadS a -> String -> ReadS a
 *     readField        :: Read b => ReadS (b -> a) -> Int -> ReadS a
 */
export const deriveRead: Deriver = (code, family) => {
  const context = code.variable('d');
  const choices = family.map((info) => {
    const { pieces, readAt } = notationOf(info);
    let parser = code.call('readConstant', code.con(info.name));
    for (const piece of pieces) {
      if ('fieldAt' in piece) parser = code.call('readField', parser, code.int(piece.fieldAt));
      else for (const lexeme of piece.lexemes) parser = code.call('readToken', parser, code.text(lexeme));
    }
    return code.call('readAtPrecedence', context, code.int(readAt), parser);
  });
  return [code.method('readsPrec', [[context], code.call('readChoice', code.list(choices))])];
};
