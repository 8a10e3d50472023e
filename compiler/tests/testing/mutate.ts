// The slips that people make in source text, as a fast-check arbitrary.
import fc from 'fast-check';

const PIECE = /[\p{L}\d_']+|"(?:[^"\\\n]|\\.)*"|[-!#$%&*+./<=>?@\\^|~:]+|\n */gu;
const PIECES = new RegExp(`(${PIECE.source}|[^ ])`, 'u');

const STRAYS = [
  ...'( ) [ ] { } , ; ` " \' \\ _ ~ ! @ - = | :: -> <- => .. {- -} # \t λ'.split(' '),
  ...'let in where do of case if else data newtype type class instance deriving import infixl forall'.split(' '),
  ...'a x 0 1.5 () [] Int Maybe Just Eq Monad undefined seq show M.x'.split(' '),
  '\n',
  '\n  ',
];

const kindOf = (piece) =>
  piece
    .replace(/^\p{Lu}.*/u, 'A')
    .replace(/^\p{Ll}.*/u, 'a')
    .replace(/^\d.*/, '0');

/** Each edits the pieces of a text in place, at `here`, with `any` to make any further choice. */
const EDITS = {
  drop: (pieces, here) => (pieces[here] = ''),
  repeat: (pieces, here) => (pieces[here] += ` ${pieces[here]}`),
  insert: (pieces, here, any) => (pieces[here] += ` ${any(STRAYS)} `),
  replace: (pieces, here, any) => (pieces[here] = any(STRAYS)),
  // This one mostly keeps the syntax sound, so it reaches the later phases.
  confuse: (pieces, here, any) => (pieces[here] = any(pieces.filter((p) => kindOf(p) === kindOf(pieces[here])))),
  dropRestOfLine: (pieces, here) => {
    for (let at = here; at < pieces.length && !pieces[at].startsWith('\n'); at++) pieces[at] = '';
  },
};

const edit = fc.record({
  name: fc.constantFrom(...Object.keys(EDITS), 'confuse', 'confuse', 'confuse'),
  place: fc.noBias(fc.nat()),
  choice: fc.noBias(fc.nat()),
});

/** `text` after up to `maxEdits` slips. */
export function mutations(text, maxEdits) {
  return fc.array(edit, { minLength: 1, maxLength: maxEdits }).map((edits) => {
    // Splitting leaves the spaces at even indexes, and the pieces at odd ones.
    const pieces = text.split(PIECES);
    for (const { name, place, choice } of edits) {
      const here = 2 * (place % (pieces.length >> 1)) + 1;
      EDITS[name](pieces, here, (options) => options[choice % options.length]);
    }
    return pieces.join('');
  });
}
