// Reading and writing one element of a packed array. The block operations are left to the stepper.
import { MAX_ARRAY_LENGTH } from '../../../../compiler/primitives/primitives.ts';
import { INT, VALUE_SHIFT } from '../../isa/index.ts';
import type { PrimitiveName } from '../../isa/large/primitives.ts';
import { BOX, KIND_MASK, LENGTH_SHIFT, PACKED_KIND, RESULT_WORDS } from '../../isa/large/word.ts';
import { WORD_BYTES } from '../stack.ts';
import { loadBox, loadNumber, withIntNode } from './large-arithmetic.ts';
import { type GraphRule, resultOf, type Site } from './large-site.ts';
import { constant, local, type Value } from './path.ts';
import { I64, op } from './wasm.ts';

/** The bytes of an element, as a power of two. */
const BYTE = 0;
const WORD = 3;

/** Returns a local for the byte address of the element that the first two arguments name. */
function findElement({ specialiser, path }: Site, shift: number): number {
  const { code, giveUp } = specialiser;
  specialiser.require(path, path.node(2), INT);
  const at = loadBox(specialiser, path, path.node(1));
  code.get(at).load(0).with(op.and, KIND_MASK).with(op.ne, PACKED_KIND).branchIf(giveUp);
  code.get(at).load(0).with(op.shrU, LENGTH_SHIFT).with(op.and, MAX_ARRAY_LENGTH).with(op.shl, 2).with(op.shrU, shift);
  path.emit(code, path.node(2)).with(op.shr, VALUE_SHIFT).op(op.leU).branchIf(giveUp);
  path.emit(code, path.node(2)).with(op.shr, VALUE_SHIFT).with(op.shl, shift).plus(at, WORD_BYTES).op(op.add).set(at);
  return at;
}

function indexByte(site: Site): void {
  const { specialiser, path, arity, cycles } = site;
  const at = findElement(site, BYTE);
  specialiser.code.get(at).load(0).with(op.and, 0xff).with(op.shl, VALUE_SHIFT).set(at);
  specialiser.reduce(path, arity, cycles, local(at, INT));
}

/** `wrap` makes the primitive's result of the number, in `words` more of heap. */
function loadWord(site: Site, words: number, wrap: (site: Site, node: Value) => Value): void {
  const { specialiser, arity } = site;
  const at = findElement(site, WORD);
  const number = specialiser.code.local(I64);
  specialiser.code.get(at).load(0, I64).set(number);
  withIntNode(specialiser, site.path, number, (path, node, boxWords) =>
    specialiser.reduce(path, arity, site.cyclesMaking(boxWords), wrap({ ...site, path }, node), words + boxWords),
  );
}

/** A path ends where it writes, as its stores are made only then. Each is of 32 bits, from one local to another. */
function store(site: Site, stores: readonly (readonly [at: number, bits: number])[]): void {
  const { specialiser, path, machine, arity, cycles } = site;
  for (const [at, bits] of stores) path.stores.push({ at: local(at), node: local(bits), marks: 0 });
  path.isOver = true;
  specialiser.reduce(path, arity, cycles, resultOf(site, constant(machine.program.constructors.unit)), RESULT_WORDS);
}

function wordOperand({ specialiser, path, machine }: Site): number {
  return loadNumber(specialiser, path, path.node(3), I64, () => {
    specialiser.code.i32(machine.timing.unbox);
    specialiser.addSurcharge(path);
  });
}

function writeByte(site: Site): void {
  const { code } = site.specialiser;
  const at = findElement(site, BYTE);
  const number = wordOperand(site);
  const [shift, bits] = [code.local(), code.local()];
  // The byte is merged into the aligned word that holds it.
  code.get(at).with(op.and, 3).with(op.shl, 3).set(shift);
  code.get(at).with(op.and, ~3).tee(at).load(0).i32(0xff).get(shift).op(op.shl).with(op.xor, -1).op(op.and);
  code.get(number).op(op.wrap).with(op.and, 0xff).get(shift).op(op.shl).op(op.or).set(bits);
  store(site, [[at, bits]]);
}

function writeWord(site: Site): void {
  const { code } = site.specialiser;
  const at = findElement(site, WORD);
  const number = wordOperand(site);
  const [next, low, high] = [code.local(), code.local(), code.local()];
  code.plus(at, WORD_BYTES).set(next);
  code.get(number).op(op.wrap).set(low);
  code.get(number).i64(32).op(op.shrU64).op(op.wrap).set(high);
  store(site, [
    [at, low],
    [next, high],
  ]);
}

export const PACKED_RULES: Partial<Record<PrimitiveName, GraphRule>> = {
  indexByte: { operands: [BOX, INT], apply: indexByte },
  indexWord: { operands: [BOX, INT], apply: (site) => loadWord(site, 0, (_, node) => node) },
  readWord: { operands: [BOX, INT], apply: (site) => loadWord(site, RESULT_WORDS, resultOf) },
  writeByte: { operands: [BOX, INT, INT], apply: writeByte },
  writeWord: { operands: [BOX, INT, INT], apply: writeWord },
};
