// Turns a batch of functions and primitives into a WebAssembly module. All modules share the machine's memory and one
// table, and the directory in that memory says which slot of the table translates which node.
import { PRIM_BIT } from '../../isa/index.ts';
import { Constructors } from './constructors.ts';
import {
  CELL,
  EVALUATE,
  HP,
  LEAVE,
  MAX_SLOTS,
  nodeOffset,
  passRegisters,
  REGISTERS,
  ROOT,
  rootOffset,
  SHAPE,
  SHARED_FUNCTIONS,
  SINGLES,
  SLOT,
  SP,
  TOP,
} from './convention.ts';
import type { Ledger } from './ledger.ts';
import { Specialiser } from './specialiser.ts';
import type { Steppable, Target } from './target.ts';
import { evaluate } from './unwinding.ts';
import { Code, encodeModule, I32, I64, op } from './wasm.ts';

/** Runs translated code until it leaves. Takes `SP`, `HP`, and the low half of `SINGLES`. */
export type Enter = (sp: number, hp: number, indirections: number) => void;

/** Longer bodies are data, such as list literals, and would take longer to compile than they ever run. */
const LONGEST_BODY = 2000;
/** More than one translation can need. */
const SPARE_COUNTERS = 1000;

export class Translator {
  enter: Enter | undefined;
  private readonly table = new WebAssembly.Table({ element: 'anyfunc', initial: 0 });
  private readonly constructors: Constructors;

  constructor(
    private readonly machine: Steppable,
    private readonly target: Target,
    private readonly ledger: Ledger,
  ) {
    this.constructors = new Constructors(target);
    for (const [node, { id }] of this.constructors.shapes) this.record(SHAPE, node, id);
  }

  /** Those of `nodes` that cannot be translated stay with the stepper. */
  translate(nodes: readonly number[]): void {
    const { machine, target, ledger, constructors, table } = this;
    const { costs, memory } = machine;
    const firstSlot = table.length;
    // Slot 0, which the directory gives for all that is not translated, leaves.
    const tabled = firstSlot === 0 ? [LEAVE] : [];
    const batch = nodes.filter((node) => this.canTranslate(node)).slice(0, MAX_SLOTS - firstSlot - tabled.length);
    if (batch.length === 0) return;

    const indices = new Map(batch.map((node, index) => [node, SHARED_FUNCTIONS + index]));
    const functions = [evaluate(ledger, costs), leave(), this.atBarrier()];
    for (const node of batch) {
      const hasRoom = ledger.countersLeft > SPARE_COUNTERS;
      functions.push(hasRoom ? new Specialiser({ target, costs, ledger, constructors, indices }, node).code : leave());
      this.record(SLOT, node, firstSlot + tabled.push(indices.get(node)!) - 1);
    }
    const bytes = encodeModule({ parameters: REGISTERS, functions, tabled, firstSlot, enter: enter() });
    if (process.env.STATS) console.error('batch', batch.length, bytes.length, performance.now());
    table.grow(tabled.length);
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes), { m: { memory, table } });
    this.enter ??= exports['enter'] as Enter;
  }

  private canTranslate(node: number): boolean {
    if (node & PRIM_BIT) return this.target.primitive(node) !== undefined;
    return (this.target.template(node)?.body.length ?? Infinity) <= LONGEST_BODY;
  }

  private record(field: number, node: number, value: number): void {
    new DataView(this.machine.words.buffer).setUint16(field + (node >> 1), value, true);
  }

  private atBarrier(): Code {
    const code = new Code(REGISTERS.length);
    this.target.atBarrier?.(code, this.ledger);
    return passRegisters(code).tailCall(LEAVE);
  }
}

function leave(): Code {
  const code = new Code(REGISTERS.length);
  code.get(SP).get(TOP).store(nodeOffset(0)).get(SP).get(ROOT).store(rootOffset(0));
  code.i32(0).get(SP).store(CELL.sp).i32(0).get(HP).store(CELL.hp);
  return code.i32(0).get(SINGLES).store(CELL.singles, I64);
}

function enter(): { parameters: (typeof I32)[]; code: Code } {
  const code = new Code(3).get(SP).get(HP).get(SINGLES).op(op.extendU);
  code.get(SP).load(nodeOffset(0)).get(SP).load(rootOffset(0));
  return { parameters: [I32, I32, I32], code: code.call(EVALUATE) };
}
