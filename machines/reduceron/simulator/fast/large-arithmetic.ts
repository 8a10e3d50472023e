// The arithmetic of `large` that WebAssembly has instructions for. isa/large/arithmetic.ts says what each must give;
// the other primitives, and the corner cases that go to `giveUp`, are left to the stepper and so to that file.
import { INT, TAG_MASK, VALUE_SHIFT } from '../../isa/index.ts';
import type { Primitive, PrimitiveName } from '../../isa/large/primitives.ts';
import { BOX, DOUBLE_HEADER, INT_HEADER, MIN_SMALL_INT, NUMBER_WORDS } from '../../isa/large/word.ts';
import type { Machine } from '../large/machine.ts';
import { WORD_BYTES } from '../stack.ts';
import { constant, local, type Path, type Value } from './path.ts';
import type { Specialiser } from './specialiser.ts';
import type { PrimitiveRule } from './target.ts';
import { type Code, F64, I32, I64, type Label, op } from './wasm.ts';

type NumberType = typeof I64 | typeof F64;

/** The locals that hold the operands. */
interface Operands {
  readonly code: Code;
  readonly a: number;
  readonly b: number;
  readonly giveUp: Label;
}

type Compute = (operands: Operands) => unknown;

interface Operation {
  readonly takes: NumberType;
  /** I32 is a Bool. */
  readonly gives: NumberType | typeof I32;
  readonly compute: Compute;
}

function unary(...opcodes: number[]): Compute {
  return ({ code, a }) => opcodes.reduce((written, opcode) => written.op(opcode), code.get(a));
}

function binary(...opcodes: number[]): Compute {
  return ({ code, a, b }) => opcodes.reduce((written, opcode) => written.op(opcode), code.get(a).get(b));
}

/** Dividing by 0 would trap, and by -1 may. */
function refuseAsDivisor({ code, giveUp }: Operands, divisor: number): void {
  code.get(divisor).i64(1).op(op.add64).i64(1).op(op.leU64).branchIf(giveUp);
}

function division(opcode: number): Compute {
  return (operands) => {
    refuseAsDivisor(operands, operands.b);
    binary(opcode)(operands);
  };
}

/** Returns a local for `rem a b`, and writes the code that says whether `mod a b` differs from it. */
function roundsUp(operands: Operands): number {
  const { code, b } = operands;
  const remainder = code.local(I64);
  division(op.rem64)(operands);
  code.tee(remainder).i64(0).op(op.ne64).get(remainder).get(b).op(op.xor64).i64(0).op(op.lt64).op(op.and);
  return remainder;
}

function div(operands: Operands): void {
  division(op.div64)(operands);
  roundsUp(operands);
  operands.code.op(op.extendU).op(op.sub64);
}

function mod(operands: Operands): void {
  const remainder = roundsUp(operands);
  operands.code.op(op.extendU).get(operands.b).op(op.mul64).get(remainder).op(op.add64);
}

/** The sum wraps if its sign is that of neither operand. */
function addOverflows({ code, a, b }: Operands): void {
  code.get(a).get(b).op(op.add64).get(a).op(op.xor64);
  code.get(a).get(b).op(op.add64).get(b).op(op.xor64).op(op.and64).i64(0).op(op.lt64);
}

function subOverflows({ code, a, b }: Operands): void {
  code.get(a).get(b).op(op.sub64).get(a).op(op.xor64);
  code.get(a).get(b).op(op.xor64).op(op.and64).i64(0).op(op.lt64);
}

/** It cannot if both have 32 bits. Otherwise it does if dividing fails to undo it. */
function mulOverflows(operands: Operands): void {
  const { code, a, b } = operands;
  const [half, whole] = [2 ** 31, 2 ** 32];
  for (const factor of [a, b]) code.get(factor).i64(half).op(op.add64);
  code.op(op.or64).i64(whole).op(op.ltU64).if(I32);
  code.i32(0).else();
  refuseAsDivisor(operands, a);
  code.get(a).get(b).op(op.mul64).get(a).op(op.div64).get(b).op(op.ne64).end();
}

/** Long multiplication in base 2^32. */
function mulHigh({ code, a, b }: Operands): void {
  const middle = code.local(I64);
  const low = (): Code => code.op(op.wrap).op(op.extendU);
  const high = (): Code => code.i64(32).op(op.shrU64);
  const product = (halfOfA: () => Code, halfOfB: () => Code): Code => {
    code.get(a);
    halfOfA().get(b);
    return halfOfB().op(op.mul64);
  };
  product(low, low);
  high();
  product(high, low).op(op.add64).tee(middle);
  low();
  product(low, high).op(op.add64);
  high().get(middle);
  high().op(op.add64);
  product(high, high).op(op.add64);
}

function doubleToInt({ code, a, giveUp }: Operands): void {
  const surelyFits = 2 ** 62;
  code.get(a).op(op.absF).i64(surelyFits).op(op.convert).op(op.ltF).op(op.eqz).branchIf(giveUp);
  code.get(a).op(op.truncate);
}

function table(
  takes: Operation['takes'],
  gives: Operation['gives'],
  computes: Partial<Record<PrimitiveName, Compute>>,
): [string, Operation][] {
  return Object.entries(computes).map(([name, compute]) => [name, { takes, gives, compute }]);
}

const OPERATIONS = new Map([
  ...table(I64, I32, {
    intEq: binary(op.eq64),
    intNe: binary(op.ne64),
    intLt: binary(op.lt64),
    intLe: binary(op.le64),
    intGt: binary(op.gt64),
    intGe: binary(op.ge64),
    wordLt: binary(op.ltU64),
    wordLe: binary(op.leU64),
    intAddOverflows: addOverflows,
    intSubOverflows: subOverflows,
    intMulOverflows: mulOverflows,
  }),
  ...table(I64, I64, {
    intAdd: binary(op.add64),
    intSub: binary(op.sub64),
    intMul: binary(op.mul64),
    intQuot: division(op.div64),
    intRem: division(op.rem64),
    intDiv: div,
    intMod: mod,
    intAnd: binary(op.and64),
    intOr: binary(op.or64),
    intXor: binary(op.xor64),
    intShiftLeft: binary(op.shl64),
    intShiftRight: binary(op.shr64),
    intPopCount: unary(op.popcnt64),
    intLeadingZeros: unary(op.clz64),
    intTrailingZeros: unary(op.ctz64),
    wordQuot: division(op.divU64),
    wordRem: division(op.remU64),
    wordMulHigh: mulHigh,
    wordShiftRight: binary(op.shrU64),
  }),
  ...table(F64, I32, {
    doubleEq: binary(op.eqF),
    doubleNe: binary(op.neF),
    doubleLt: binary(op.ltF),
    doubleLe: binary(op.leF),
    doubleGt: binary(op.gtF),
    doubleGe: binary(op.geF),
  }),
  ...table(F64, F64, {
    doubleAdd: binary(op.addF),
    doubleSub: binary(op.subF),
    doubleMul: binary(op.mulF),
    doubleDiv: binary(op.divF),
    doubleNegate: unary(op.negF),
    doubleAbs: unary(op.absF),
    doubleSqrt: unary(op.sqrtF),
    doubleFloor: unary(op.floorF),
    doubleCeiling: unary(op.ceilF),
    doubleTruncate: unary(op.truncF),
    doubleRound: unary(op.nearestF),
    floatAdd: binary(op.addF, op.demote, op.promote),
    floatSub: binary(op.subF, op.demote, op.promote),
    floatMul: binary(op.mulF, op.demote, op.promote),
    floatDiv: binary(op.divF, op.demote, op.promote),
    doubleToFloat: unary(op.demote, op.promote),
  }),
  ...table(I64, F64, { intToDouble: unary(op.convert), intToFloat: unary(op.convertSingle, op.promote) }),
  ...table(F64, I64, { doubleToInt }),
]);

export const TRANSLATED_ARITHMETIC = [...OPERATIONS.keys()];

export function arithmeticRule(machine: Machine, primitive: Primitive): PrimitiveRule | undefined {
  const { name, arity, isQuick } = primitive;
  const operation = OPERATIONS.get(name);
  if (!operation) return undefined;
  const { takes, gives, compute } = operation;
  const { timing, costs, program } = machine;
  // A path is charged for operands of the usual kind: Doubles in boxes, and Ints in nodes.
  const usual = (words: number): number =>
    timing.primitive(primitive, words) + (takes === F64 ? arity * timing.unbox : 0);
  /** What a quick primitive adds when it is left to the controller after all. */
  const slowing = isQuick ? usual(0) - costs.primitive : 0;
  const cycles = (words: number): number => usual(words) - slowing;
  return {
    arity,
    operands: new Array<number>(arity).fill(takes === I64 ? INT : BOX),
    apply(specialiser, path): void {
      const { code, giveUp } = specialiser;
      const nodes = Array.from({ length: arity }, (_, index) => path.node(1 + index));

      /** An Int is in a box, at this `cost`. That slows a quick primitive, unless one of the `earlier` operands did. */
      function meetBox(branch: Path, earlier: readonly Value[], cost: number): void {
        code.i32(0);
        for (const node of earlier) path.emit(code, node).op(op.or);
        code.with(op.and, TAG_MASK).op(op.eqz).with(op.mul, slowing).with(op.add, cost);
        specialiser.addSurcharge(branch);
      }

      const [a, b = a] = nodes.map((node, index) =>
        loadNumber(specialiser, path, node, takes, () => meetBox(path, nodes.slice(0, index), timing.unbox)),
      ) as [number, number?];
      compute({ code, a, b, giveUp });
      const { constructors } = program;
      if (gives === I32) return specialiser.choose(path, arity, cycles(0), [constructors.false, constructors.true]);

      const z = code.local(gives);
      code.set(z);
      if (gives === F64) {
        // The machine has one NaN, and WebAssembly need not give that one.
        code.get(z).get(z).op(op.neF).branchIf(giveUp);
        return specialiser.reduce(path, arity, cycles(NUMBER_WORDS), newBox(path, z, F64), NUMBER_WORDS);
      }
      withIntNode(specialiser, path, z, (branch, node, words) => {
        if (isQuick && words > 0) meetBox(branch, nodes, 0);
        specialiser.reduce(branch, arity, cycles(words), node, words);
      });
    },
  };
}

/** Forks on whether the Int in the local `z` needs a box, and finishes each branch with its node and the words it took. */
export function withIntNode(
  { code }: Specialiser,
  path: Path,
  z: number,
  finish: (branch: Path, node: Value, words: number) => void,
): void {
  code.get(z).i64(MIN_SMALL_INT).op(op.sub64).i64(SMALL_INTS).op(op.geU64).if();
  const boxed = path.fork();
  boxed.isOver = true;
  finish(boxed, newBox(boxed, z, I64), NUMBER_WORDS);
  code.end();
  const small = code.local();
  code.get(z).op(op.wrap).with(op.shl, VALUE_SHIFT).set(small);
  finish(path, local(small, INT), 0);
}

const SMALL_INTS = -2 * MIN_SMALL_INT;
const HEADERS = { [I64]: INT_HEADER, [F64]: DOUBLE_HEADER };

function newBox(path: Path, number: number, type: NumberType): Value {
  const half: Value = { kind: type === I64 ? 'i64' : 'f64', n: number, tag: undefined };
  return path.allocate([constant(HEADERS[type]), half, half], BOX);
}

/** Returns a local for the number that `node` is. `ifBoxedInt` writes the code for the case of an Int in a box. */
export function loadNumber(
  specialiser: Specialiser,
  path: Path,
  node: Value,
  type: NumberType,
  ifBoxedInt: () => void,
): number {
  const { code, giveUp } = specialiser;
  const isNewBox = node.kind === 'pointer' && node.tag === BOX;
  if (isNewBox && path.heap[node.n]!.value.n === HEADERS[type]) {
    if (type === I64) ifBoxedInt();
    return path.heap[node.n + 1]!.value.n;
  }

  const number = code.local(type);
  if (type === I64) {
    path.emit(code, node).with(op.shr, VALUE_SHIFT).op(op.extend).set(number);
    if (node.tag === INT) return number;
  }
  const done = code.block();
  if (type === I64) {
    path.emit(code, node).with(op.and, TAG_MASK).op(op.eqz).branchIf(done);
    ifBoxedInt();
  }
  const box = loadBox(specialiser, path, node);
  code.get(box).load(0).with(op.ne, HEADERS[type]).branchIf(giveUp);
  code.get(box).load(WORD_BYTES, type).set(number).end();
  return number;
}

/** Returns a local for the byte address of the box that `node` points to. A new one is not in memory, and is refused. */
export function loadBox(specialiser: Specialiser, path: Path, node: Value): number {
  const { code, giveUp } = specialiser;
  const box = code.local();
  if (node.kind === 'pointer') code.branch(giveUp);
  specialiser.require(path, node, BOX);
  path.emit(code, node).with(op.sub, BOX).with(op.shrU, 1).set(box);
  return box;
}
