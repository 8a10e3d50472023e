// The fast engine on `large`: its templates, its barriers, and the primitives that touch the graph.
import { MAX_ARRAY_LENGTH } from '../../../../compiler/primitives/primitives.ts';
import { CODE_SHIFT, END, INT, VALUE_SHIFT } from '../../isa/index.ts';
import type { LargeImage } from '../../isa/large/image.ts';
import { type Primitive, type PrimitiveName, primitiveNamed, primitives } from '../../isa/large/primitives.ts';
import {
  ARRAY_KIND,
  BOX,
  funNode,
  intNode,
  KIND_MASK,
  LENGTH_SHIFT,
  primNode,
  RESULT_WORDS,
} from '../../isa/large/word.ts';
import { ARGUMENT, END_OF_TEXT, LOCAL } from '../large/load.ts';
import type { Machine } from '../large/machine.ts';
import { WORD_BYTES } from '../stack.ts';
import {
  CELL,
  ENTRY_BYTES,
  EVALUATE,
  loadCell,
  nodeOffset,
  passRegisters,
  ROOT,
  rootOffset,
  SP,
  TOP,
} from './convention.ts';
import { arithmeticRule, loadBox } from './large-arithmetic.ts';
import { PACKED_RULES } from './large-packed.ts';
import { type GraphRule, resultOf, type Site } from './large-site.ts';
import { Charge, type Ledger } from './ledger.ts';
import { constant, local, type Path, type Value } from './path.ts';
import { type BodyWord, type PrimitiveRule, type Target, type Template, templateCache } from './target.ts';
import { type Code, op } from './wasm.ts';

const SEQ = primitiveNamed('seq');
const UNPACK = primitiveNamed('unpack');

/** Funs, tables and Prims hold numbers below this. */
export function largeNumbers({ templates, tables }: LargeImage): number {
  return Math.max(templates.length + tables.length, primitives.length);
}

/** The machine has left a word free for each table just under its sink. They say where the tables start. */
export function largeTarget(machine: Machine): Target {
  const { templates, tableStarts, sink } = machine.program;
  machine.words.set(tableStarts, sink - tableStarts.length);
  const rules = primitives.map((primitive) => graphRule(machine, primitive) ?? arithmeticRule(machine, primitive));
  return {
    flat: templates.flatMap(({ size, spine }, index) => (size === spine ? [funNode(index)] : [])),
    template: templateCache((number) => templateOf(machine, number)),
    primitive: (node) => rules[node >> CODE_SHIFT],
    atBarrier: (code, ledger) => returnToSeq(code, ledger, machine),
  };
}

function templateOf({ program, unfoldCycles }: Machine, number: number): Template | undefined {
  const template = program.templates[number];
  if (!template) return undefined;
  const { arity, spine, words, kinds } = template;
  const body = Array.from(words, (word, at): BodyWord => {
    const end = (word & END) !== 0;
    if (kinds[at] === ARGUMENT) return { kind: 'argument', value: word >> VALUE_SHIFT, end };
    if (kinds[at] === LOCAL) return { kind: 'application', value: word >> VALUE_SHIFT, end };
    return { kind: 'constant', value: word & ~END, end };
  });
  return { number, arity, spine, body, cycles: unfoldCycles[number]! };
}

const GRAPH_RULES: Partial<Record<PrimitiveName, GraphRule>> = {
  ...PACKED_RULES,
  seq: { operands: [], apply: raiseBarrier },
  switch: { operands: [], apply: select },
  unpack: { operands: [], apply: unpack },
  arrayLength: { operands: [BOX], apply: arrayLength },
  indexArray: { operands: [BOX, INT], apply: indexArray },
  readArray: { operands: [BOX, INT], apply: readArray },
  writeArray: { operands: [BOX, INT], apply: writeArray },
};

function graphRule(machine: Machine, primitive: Primitive): PrimitiveRule | undefined {
  const { name, arity } = primitive;
  const rule = GRAPH_RULES[name];
  if (!rule) return undefined;
  const cyclesMaking = (words: number): number => machine.timing.primitive(primitive, words);
  return {
    arity,
    operands: rule.operands,
    apply: (specialiser, path) =>
      rule.apply({ specialiser, path, machine, arity, cycles: cyclesMaking(0), cyclesMaking }),
  };
}

// Barriers, as in large/barrier.ts.

function raiseBarrier({ specialiser, path, machine }: Site): void {
  const { code } = specialiser;
  const cycles = machine.costs.barriers.seq;
  const subject = path.node(1);
  if (subject.tag === INT || subject.tag === BOX) {
    // The barrier is gone again at once, but there had to be room for it.
    path.charge.add('primitive', cycles);
    path.push(subject, subject);
    path.pop(1);
    return specialiser.reduce(path, SEQ.arity, machine.costs.returnToSeq, path.node(2));
  }
  const floor = code.local();
  const wayDown = code.local();
  code.plus(SP, (path.top + 1) * ENTRY_BYTES).set(floor);
  loadCell(code, CELL.floor).get(floor).op(op.sub).with(op.shr, 2).set(wayDown);
  path.charge.add('primitive', cycles);
  path.pop(1);
  path.push(constant(primNode(SEQ.code)), local(wayDown));
  path.push(subject, constant(machine.sink * WORD_BYTES));
  specialiser.exit(path, () => code.i32(0).get(floor).store(CELL.floor));
}

/** Where the barrier is a `seq`'s, `seq a b` becomes `b`. */
function returnToSeq(code: Code, ledger: Ledger, { costs }: Machine): void {
  const floor = code.local();
  const other = code.block();
  loadCell(loadCell(code, CELL.floor).tee(floor), CELL.stackBase).op(op.eq).branchIf(other);
  code.get(floor).load(nodeOffset(-1)).with(op.ne, primNode(SEQ.code)).branchIf(other);
  ledger.count(code, new Charge().add('primitive', costs.returnToSeq));
  code.i32(0).get(floor).load(rootOffset(-1)).with(op.shl, 2).get(floor).op(op.add).store(CELL.floor);
  code.plus(floor, -(1 + SEQ.arity) * ENTRY_BYTES).set(SP);
  code.get(SP).load(rootOffset(0)).tee(ROOT).get(SP).load(nodeOffset(0)).tee(TOP).with(op.or, END).store(0);
  passRegisters(code).tailCall(EVALUATE).end();
}

// Data that the image holds.

/** `switch i table` */
function select({ specialiser, path, machine, arity, cycles }: Site): void {
  const { code, giveUp } = specialiser;
  const { templates, tables, sink } = machine.program;
  const starts = (sink - tables.length) * WORD_BYTES;
  const [index, table] = [path.node(1), path.node(2)];
  const at = code.local();
  const result = code.local();
  specialiser.require(path, index, INT);
  // Rotating the four low bits to the top makes any node but a Fun too great a number.
  path.emit(code, table).with(op.sub, funNode(templates.length)).with(op.rotr, CODE_SHIFT).tee(at);
  code.with(op.geU, tables.length).branchIf(giveUp);
  // The table's length is in the word before it.
  code.get(at).with(op.shl, 2).load(starts).with(op.sub, 1).with(op.shl, 2).set(at);
  path.emit(code, index).with(op.shr, VALUE_SHIFT).get(at).load(0).op(op.geU).branchIf(giveUp);
  path.emit(code, index).with(op.shr, 1).get(at).op(op.add).load(WORD_BYTES).set(result);
  specialiser.reduce(path, arity, cycles, local(result));
}

/** `unpack a rest` becomes `c : unpack (a + 1) rest`, or `c : rest` at the last character. */
function unpack({ specialiser, path, machine, arity, cyclesMaking }: Site): void {
  const { code, giveUp } = specialiser;
  const { sink, program } = machine;
  const [offset, rest] = [path.node(1), path.node(2)];
  const at = code.local();
  const char = code.local();
  const next = code.local();
  specialiser.require(path, offset, INT);
  // Texts are in the static words, between the sink and the tables.
  path.emit(code, offset).with(op.shr, 1).set(at);
  code.plus(at, -(sink + 1) * WORD_BYTES);
  code.with(op.geU, (program.literalsEnd - sink - 1) * WORD_BYTES).branchIf(giveUp);
  code.get(at).load(0).tee(char).with(op.eq, END_OF_TEXT).branchIf(giveUp);
  code.get(char).with(op.shl, VALUE_SHIFT).set(char);
  path.emit(code, offset).with(op.add, intNode(1)).set(next);

  path.windDown();
  code.get(at).load(WORD_BYTES).with(op.eq, END_OF_TEXT).if();
  consOnto(path.fork(), true);
  code.end();
  consOnto(path, false);

  function consOnto(branch: Path, isLast: boolean): void {
    const tail = isLast ? rest : branch.allocate([rest, local(next, INT), constant(primNode(UNPACK.code))]);
    const list = branch.allocate([tail, local(char, INT), constant(program.constructors.cons)]);
    const words = isLast ? 3 : 6;
    specialiser.reduce(branch, arity, cyclesMaking(words), list, words);
  }
}

// Arrays. Only the stepper makes them, so none is new, and a path ends where it writes to one.

/** Writes the code that gives the length of the array that is the first argument, and returns a local for its address. */
function lengthOfArray({ specialiser, path }: Site): number {
  const { code, giveUp } = specialiser;
  const array = loadBox(specialiser, path, path.node(1));
  code.get(array).load(0).with(op.and, KIND_MASK).with(op.ne, ARRAY_KIND).branchIf(giveUp);
  code.get(array).load(0).with(op.shrU, LENGTH_SHIFT).with(op.and, MAX_ARRAY_LENGTH);
  return array;
}

/** Returns a local for the address of the word before the element that the first two arguments name. */
function findElement(site: Site): number {
  const { specialiser, path } = site;
  const { code, giveUp } = specialiser;
  specialiser.require(path, path.node(2), INT);
  const at = lengthOfArray(site);
  path.emit(code, path.node(2)).with(op.shr, VALUE_SHIFT).op(op.leU).branchIf(giveUp);
  path.emit(code, path.node(2)).with(op.shr, 1).get(at).op(op.add).set(at);
  return at;
}

function loadElement(site: Site): Value {
  const at = findElement(site);
  site.specialiser.code.get(at).load(WORD_BYTES).set(at);
  return local(at);
}

function arrayLength(site: Site): void {
  const { specialiser, path, arity, cycles } = site;
  const length = lengthOfArray(site);
  specialiser.code.with(op.shl, VALUE_SHIFT).set(length);
  specialiser.reduce(path, arity, cycles, local(length, INT));
}

function indexArray(site: Site): void {
  site.specialiser.reduce(site.path, site.arity, site.cycles, loadElement(site));
}

function readArray(site: Site): void {
  site.specialiser.reduce(site.path, site.arity, site.cycles, resultOf(site, loadElement(site)), RESULT_WORDS);
}

function writeArray(site: Site): void {
  const { specialiser, path, machine, arity, cycles } = site;
  const at = findElement(site);
  specialiser.code.plus(at, WORD_BYTES).set(at);
  path.stores.push({ at: local(at), node: path.node(3), marks: 0 });
  path.isOver = true;
  specialiser.reduce(path, arity, cycles, resultOf(site, constant(machine.program.constructors.unit)), RESULT_WORDS);
}
