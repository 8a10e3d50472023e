// The node on top of a path is unknown. It may well be evaluated already, and then the nodes under it tell what it is:
// a number, or one of a few constructors. The path goes on down each of those branches.
//
// A guess reads memory, which lacks the path's own updates. That is safe because they all overwrite redexes, and a
// redex of several nodes fails every guess. After a redex of one node, a constant, the path makes no guesses.
import { AP, END, FUN, PRIM_BIT, TAG_MASK } from '../../isa/index.ts';
import { WORD_BYTES } from '../stack.ts';
import type { Shape } from './constructors.ts';
import { SHAPE } from './convention.ts';
import { constant, local, type Path } from './path.ts';
import type { Specialiser } from './specialiser.ts';
import type { Target } from './target.ts';
import { followSingles, hasTag } from './unwinding.ts';
import { op } from './wasm.ts';

const GUESS_FUEL = 15;
const END_AND_TAG = END | TAG_MASK;
/** For entries that the next transition pops. */
const NO_ROOT = constant(0);

/** Writes the branches. Afterwards `path` is where all of them have failed. */
export function guess(specialiser: Specialiser, path: Path): void {
  const { code, context, follower } = specialiser;
  if (path.fuel < GUESS_FUEL || context.ledger.profiling || path.entries.length < 2) return;
  const tag = operandTag(path, context.target);
  const shapes = tag === undefined ? context.constructors.guess(path) : [];
  if (tag === undefined && shapes.length === 0) return;

  const { node, root } = path.entry(0);
  path.emit(code, node).set(follower.node);
  path.emit(code, root).set(follower.root);
  path.pop(1);
  path.fuel -= GUESS_FUEL;

  const wrong = code.block();
  const value = code.block();
  hasTag(code.get(follower.node), AP).op(op.eqz).branchIf(value);
  followSingles(code, follower, { value, refuse: wrong }, context);
  for (const shape of shapes) if (shape.fields > 0) tryConstructor(specialiser, path.fork(), shape);
  code.branch(wrong).end();
  for (const shape of shapes) if (shape.fields === 0) tryConstructor(specialiser, path.fork(), shape);
  if (tag !== undefined) tryNumber(specialiser, path.fork(), tag);
  code.end();
  path.push(local(follower.node), local(follower.root));
}

/** The tag of the number that the top should be, if what is under it is `p`, `a p` or `p k` (Reduceron §2.3). */
function operandTag(path: Path, target: Target): number | undefined {
  const next = path.node(1);
  const nodes = next.kind === 'pointer' ? path.application(next.n) : [next];
  const primitive = nodes.length <= 2 && nodes.find(({ tag, n }) => tag === FUN && n & PRIM_BIT);
  return primitive ? target.primitive(primitive.n)?.operands[nodes.length - 1] : undefined;
}

function tryNumber(specialiser: Specialiser, path: Path, tag: number): void {
  const { code, follower } = specialiser;
  const number = code.local();
  hasTag(code.get(follower.node).tee(number), tag).if();
  path.push(local(number, tag), local(follower.root));
  specialiser.run(path);
  code.end();
}

function tryConstructor(specialiser: Specialiser, path: Path, { id, fields, template }: Shape): void {
  const { code, context, follower } = specialiser;
  const other = code.block();
  for (let at = 0; at < fields; at++) {
    const field = code.local();
    const offset = at * WORD_BYTES;
    if (at === 0) code.get(follower.first).set(field);
    else code.get(follower.address).load(offset).tee(field).with(op.and, END).branchIf(other);
    path.push(local(field), NO_ROOT);
  }

  const head = code.local();
  const headOffset = fields * WORD_BYTES;
  if (fields === 0) code.get(follower.node);
  else code.get(follower.address).load(headOffset).with(op.xor, END);
  code.tee(head).with(op.and, END_AND_TAG).with(op.ne, FUN).branchIf(other);
  code.get(head).with(op.shrU, 1).load16(SHAPE).with(op.ne, id).branchIf(other);
  path.push(local(head), NO_ROOT);

  if (fields > 0) path.charge.addUnwind(fields + 1, context.costs);
  path.unfold(template);
  specialiser.run(path);
  code.end();
}
