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
  add: 0x6a, sub: 0x6b, mul: 0x6c, and: 0x71, or: 0x72, xor: 0x73, shl: 0x74, shr: 0x75, shrU: 0x76, rotr: 0x78,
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

const NO_RESULT = 0x40;
const END = 0x0b;

/** A block that `branch` can leave, or a loop that it can restart. */
export type Label = number;

/** The body of one function, written an instruction at a time. */
export class Code {
  /** Most of this runs only once, before V8 has compiled it, so each instruction makes as few calls as it can. */
  private readonly bytes: number[] = [];
  private readonly locals: ValueType[] = [];
  /** Those that `releaseLocals` has made free for another use. */
  private spare: number[] = [];
  private nesting = 0;

  constructor(private readonly parameters: number) {}

  local(type: ValueType = I32): number {
    const at = this.spare.findIndex((index) => this.locals[index] === type);
    return this.parameters + (at < 0 ? this.locals.push(type) - 1 : this.spare.splice(at, 1)[0]!);
  }

  /** All but the first `kept`. A function clears its locals at each call until it has been optimised. */
  releaseLocals(kept: number): void {
    this.spare = [...this.locals.keys()].slice(kept);
  }

  op(opcode: number): this {
    this.bytes.push(opcode);
    return this;
  }

  get(local: number): this {
    return this.indexed(0x20, local);
  }

  set(local: number): this {
    return this.indexed(0x21, local);
  }

  tee(local: number): this {
    return this.indexed(0x22, local);
  }

  i32(value: number): this {
    this.bytes.push(0x41);
    appendSigned(this.bytes, value | 0);
    return this;
  }

  i64(value: number): this {
    this.bytes.push(0x42);
    appendSigned(this.bytes, value);
    return this;
  }

  /** An i32 operation whose second operand is a constant. */
  with(opcode: number, value: number): this {
    if (value !== 0 || opcode !== op.add) this.i32(value).bytes.push(opcode);
    return this;
  }

  /** What an i32 local holds, plus a constant. */
  plus(local: number, value: number): this {
    return this.get(local).with(op.add, value);
  }

  load(offset: number, type: ValueType = I32): this {
    return this.access(type === I32 ? 0x28 : type === I64 ? 0x29 : 0x2b, offset);
  }

  load16(offset: number): this {
    return this.access(0x2f, offset);
  }

  store(offset: number, type: ValueType = I32): this {
    return this.access(type === I32 ? 0x36 : type === I64 ? 0x37 : 0x39, offset);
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
    return this.indexed(0x0c, this.nesting - label);
  }

  branchIf(label: Label): this {
    return this.indexed(0x0d, this.nesting - label);
  }

  branchTable(labels: readonly Label[], otherwise: Label): this {
    this.indexed(0x0e, labels.length);
    for (const label of [...labels, otherwise]) appendUnsigned(this.bytes, this.nesting - label);
    return this;
  }

  call(fn: number): this {
    return this.indexed(0x10, fn);
  }

  tailCall(fn: number): this {
    return this.indexed(0x12, fn);
  }

  /** Through the table, to a function of the module's first type. */
  tailCallIndirect(): this {
    this.bytes.push(0x13, 0, 0);
    return this;
  }

  encode(): Uint8Array {
    return sized(vector(this.locals.map((type) => bytesOf(1, type))), new Uint8Array(this.bytes), bytesOf(END));
  }

  private open(opcode: number, type: number): Label {
    this.bytes.push(opcode, type);
    return ++this.nesting;
  }

  private indexed(opcode: number, index: number): this {
    if (index < 0x80) this.bytes.push(opcode, index);
    else appendUnsigned(this.op(opcode).bytes, index);
    return this;
  }

  /** The 0 promises no alignment. */
  private access(opcode: number, offset: number): this {
    this.bytes.push(opcode, 0);
    appendUnsigned(this.bytes, offset);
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
export function encodeModule({ parameters, functions, tabled, firstSlot, enter }: ModuleParts): BufferSource {
  const types = [parameters, enter.parameters].map((list) => bytesOf(0x60, list.length, ...list, 0));
  const memory = join(name('m'), name('memory'), bytesOf(2, 0, 0));
  const table = join(name('m'), name('table'), bytesOf(1, 0x70, 0, 0));
  const offset = bytesOf(0x41, ...appendSigned([], firstSlot), END);
  const bodies = [...functions, enter.code].map((code) => code.encode());
  return join(
    bytesOf(0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0),
    section(1, types),
    section(2, [memory, table]),
    section(3, [...functions.map(() => bytesOf(0)), bytesOf(1)]),
    section(7, [join(name('enter'), bytesOf(0), unsigned(functions.length))]),
    section(9, [join(bytesOf(0), offset, vector(tabled.map(unsigned)))]),
    section(10, bodies),
  );
}

function bytesOf(...bytes: number[]): Uint8Array {
  return new Uint8Array(bytes);
}

function join(...parts: Uint8Array[]): Buffer<ArrayBuffer> {
  return Buffer.concat(parts);
}

function section(id: number, items: readonly Uint8Array[]): Uint8Array {
  return join(bytesOf(id), sized(vector(items)));
}

function vector(items: readonly Uint8Array[]): Uint8Array {
  return join(unsigned(items.length), ...items);
}

function sized(...parts: Uint8Array[]): Uint8Array {
  const contents = join(...parts);
  return join(unsigned(contents.length), contents);
}

function name(text: string): Uint8Array {
  return sized(Buffer.from(text));
}

function unsigned(value: number): Uint8Array {
  return new Uint8Array(appendUnsigned([], value));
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
