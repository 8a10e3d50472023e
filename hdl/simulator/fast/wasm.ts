// As much of the WebAssembly binary format as the engine writes (Core Specification, chapter 5, with tail calls).

export const I32 = 0x7f;
export const I64 = 0x7e;
export const F64 = 0x7c;
export type ValueType = typeof I32 | typeof I64 | typeof F64;

/** Instructions that have no immediate. */
// prettier-ignore
export const op = {
  select: 0x1b,
  eqz: 0x45, eq: 0x46, ne: 0x47, lt: 0x48, ltU: 0x49, gt: 0x4a, gtU: 0x4b, le: 0x4c, leU: 0x4d, geU: 0x4f,
  add: 0x6a, sub: 0x6b, and: 0x71, or: 0x72, xor: 0x73, shl: 0x74, shr: 0x75, shrU: 0x76, rotr: 0x78,
  eqz64: 0x50, eq64: 0x51, ne64: 0x52, lt64: 0x53, ltU64: 0x54, gt64: 0x55, le64: 0x57, leU64: 0x58, ge64: 0x59,
  geU64: 0x5a,
  clz64: 0x79, ctz64: 0x7a, popcnt64: 0x7b, add64: 0x7c, sub64: 0x7d, mul64: 0x7e,
  div64: 0x7f, divU64: 0x80, rem64: 0x81, remU64: 0x82,
  and64: 0x83, or64: 0x84, xor64: 0x85, shl64: 0x86, shr64: 0x87, shrU64: 0x88,
  eqF: 0x61, neF: 0x62, ltF: 0x63, gtF: 0x64, leF: 0x65, geF: 0x66,
  absF: 0x99, negF: 0x9a, ceilF: 0x9b, floorF: 0x9c, truncF: 0x9d, nearestF: 0x9e, sqrtF: 0x9f,
  addF: 0xa0, subF: 0xa1, mulF: 0xa2, divF: 0xa3,
  wrap: 0xa7, extend: 0xac, extendU: 0xad, truncate: 0xb0, convertSingle: 0xb4, demote: 0xb6,
  convert: 0xb9, promote: 0xbb,
} as const;

const LOAD = { [I32]: 0x28, [I64]: 0x29, [F64]: 0x2b };
const STORE = { [I32]: 0x36, [I64]: 0x37, [F64]: 0x39 };
const NO_RESULT = 0x40;
const END = 0x0b;

/** A block that `branch` can leave, or a loop that it can restart. */
export type Label = number;

/** The body of one function, written an instruction at a time. */
export class Code {
  private readonly bytes: number[] = [];
  private readonly locals: ValueType[] = [];
  private nesting = 0;

  constructor(private readonly parameters: number) {}

  local(type: ValueType = I32): number {
    return this.parameters + this.locals.push(type) - 1;
  }

  op(opcode: number): this {
    this.bytes.push(opcode);
    return this;
  }

  get(local: number): this {
    return this.op(0x20).unsigned(local);
  }

  set(local: number): this {
    return this.op(0x21).unsigned(local);
  }

  tee(local: number): this {
    return this.op(0x22).unsigned(local);
  }

  i32(value: number): this {
    return this.op(0x41).signed(value | 0);
  }

  i64(value: number): this {
    return this.op(0x42).signed(value);
  }

  /** An i32 operation whose second operand is a constant. */
  with(opcode: number, value: number): this {
    return value === 0 && opcode === op.add ? this : this.i32(value).op(opcode);
  }

  /** An i32 constant that `fill` gives its value, which is not negative, later. */
  blank(): number {
    return this.bytes.push(0x41, 0x80, 0x80, 0x80, 0x80, 0) - 5;
  }

  fill(blank: number, value: number): void {
    for (let index = 0; index < 5; index++) this.bytes[blank + index]! |= (value >>> (7 * index)) & 0x7f;
  }

  load(offset: number, type: ValueType = I32): this {
    return this.op(LOAD[type]).unsigned(2).unsigned(offset);
  }

  load16(offset: number): this {
    return this.op(0x2f).unsigned(1).unsigned(offset);
  }

  store(offset: number, type: ValueType = I32): this {
    return this.op(STORE[type]).unsigned(2).unsigned(offset);
  }

  block(): Label {
    return this.open(0x02, NO_RESULT);
  }

  loop(): Label {
    return this.open(0x03, NO_RESULT);
  }

  if(result?: ValueType): Label {
    return this.open(0x04, result ?? NO_RESULT);
  }

  else(): this {
    return this.op(0x05);
  }

  end(): this {
    this.nesting--;
    return this.op(END);
  }

  branch(label: Label): this {
    return this.op(0x0c).unsigned(this.nesting - label);
  }

  branchIf(label: Label): this {
    return this.op(0x0d).unsigned(this.nesting - label);
  }

  call(fn: number): this {
    return this.op(0x10).unsigned(fn);
  }

  tailCall(fn: number): this {
    return this.op(0x12).unsigned(fn);
  }

  /** Through the table, to a function of the module's first type. */
  tailCallIndirect(): this {
    return this.op(0x13).unsigned(0).unsigned(0);
  }

  encode(): number[] {
    return sized(vector(this.locals.map((type) => [1, type])).concat(this.bytes, END));
  }

  private open(opcode: number, type: number): Label {
    this.op(opcode).op(type);
    return ++this.nesting;
  }

  private unsigned(value: number): this {
    appendUnsigned(this.bytes, value);
    return this;
  }

  private signed(value: number): this {
    appendSigned(this.bytes, value);
    return this;
  }
}

export interface ModuleParts {
  /** The parameters of all the functions, none of which has a result. */
  readonly parameters: readonly ValueType[];
  readonly functions: readonly Code[];
  /** Functions to put into the imported table, from `firstSlot` on. */
  readonly tabled: readonly number[];
  readonly firstSlot: number;
  /** One more function, which is exported as `enter`. */
  readonly enter: { readonly parameters: readonly ValueType[]; readonly code: Code };
}

/** A module that imports `m.memory` and `m.table`. */
export function encodeModule({
  parameters,
  functions,
  tabled,
  firstSlot,
  enter,
}: ModuleParts): Uint8Array<ArrayBuffer> {
  const types = [parameters, enter.parameters].map((list) => [0x60, ...sized(list), 0]);
  const imports = [
    [...name('m'), ...name('memory'), 2, 0, 0],
    [...name('m'), ...name('table'), 1, 0x70, 0, 0],
  ];
  const offset = appendSigned([0x41], firstSlot);
  return Uint8Array.from(
    [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0].concat(
      section(1, types),
      section(2, imports),
      section(3, [...functions.map(() => [0]), [1]]),
      section(7, [[...name('enter'), 0, ...unsigned(functions.length)]]),
      section(9, [[0, ...offset, END, ...vector(tabled.map(unsigned))]]),
      section(
        10,
        [...functions, enter.code].map((code) => code.encode()),
      ),
    ),
  );
}

function section(id: number, items: readonly number[][]): number[] {
  return [id].concat(sized(vector(items)));
}

function vector(items: readonly number[][]): number[] {
  return unsigned(items.length).concat(...items);
}

function sized(bytes: readonly number[]): number[] {
  return unsigned(bytes.length).concat(bytes);
}

function name(text: string): number[] {
  return sized([...text].map((char) => char.charCodeAt(0)));
}

function unsigned(value: number): number[] {
  return appendUnsigned([], value);
}

function appendUnsigned(bytes: number[], value: number): number[] {
  for (; value >= 0x80; value >>>= 7) bytes.push((value & 0x7f) | 0x80);
  bytes.push(value);
  return bytes;
}

/** By division, as an i64 constant may pass 32 bits. */
function appendSigned(bytes: number[], value: number): number[] {
  for (; value < -0x40 || value >= 0x40; value = Math.floor(value / 0x80)) bytes.push((value & 0x7f) | 0x80);
  bytes.push(value & 0x7f);
  return bytes;
}
