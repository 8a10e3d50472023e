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
import { evaluate } from './evaluate.ts';
import type { Ledger } from './ledger.ts';
import { Specialiser } from './specialiser.ts';
import type { Steppable, Target } from './target.ts';
import { Code, encodeModule, I32, I64, op } from './wasm.ts';

/** Runs translated code until it leaves. Takes `SP`, `HP`, and the low half of `SINGLES`. */
export type Enter = (sp: number, hp: number, indirections: number) => void;

/** Longer bodies are data, such as list literals, and would take longer to compile than they ever run. */
const LONGEST_BODY = 2000;
/** A call costs as much as a small translation does, so `EVALUATE` holds some of those itself. */
const SMALL_BODY = 4;
const MOST_INNER = 10;
/** More than one translation can need. */
const MOST_COUNTERS = 200;

export class Translator {
  enter: Enter | undefined;
  private readonly table = new WebAssembly.Table({ element: 'anyfunc', initial: 0 });
  private constructors: Constructors | undefined;

  constructor(
    private readonly machine: Steppable,
    private readonly target: Target,
    private readonly ledger: Ledger,
  ) {}

  canTranslate(node: number): boolean {
    if (node & PRIM_BIT) return this.target.primitive(node) !== undefined;
    return (this.target.template(node)?.body.length ?? Infinity) <= LONGEST_BODY;
  }

  /** Translates as many of `nodes` as there is room for, and returns those. */
  translate(nodes: readonly number[]): number[] {
    const { machine, target, ledger, table } = this;
    const constructors = (this.constructors ??= this.findConstructors());
    const { costs, memory } = machine;
    // Slot 0, which the directory gives for all that is not translated, leaves.
    const reserved = table.length === 0 ? [LEAVE] : [];
    const firstSlot = table.length + reserved.length;
    const room = Math.min(MAX_SLOTS - firstSlot, Math.floor(ledger.countersLeft / MOST_COUNTERS));
    const batch = nodes.slice(0, room);
    if (batch.length === 0) return batch;

    const inner = new Set(batch.filter((node) => this.isSmall(node)).slice(0, MOST_INNER));
    const outer = batch.filter((node) => !inner.has(node));
    const indices = new Map([
      ...Array.from(inner, (node) => [node, EVALUATE] as const),
      ...outer.map((node, index) => [node, SHARED_FUNCTIONS + index] as const),
    ]);
    const context = { target, costs, ledger, constructors, indices };
    const functions = [
      evaluate(context, firstSlot),
      leave(),
      this.atBarrier(),
      ...outer.map((node) => new Specialiser(context, node).write()),
    ];
    [...indices.keys()].forEach((node, index) => this.record(SLOT, node, firstSlot + index));
    const tabled = [...reserved, ...indices.values()];
    const bytes = encodeModule({ parameters: REGISTERS, functions, tabled, firstSlot: table.length, enter: enter() });
    table.grow(tabled.length);
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes), { m: { memory, table } });
    this.enter = exports['enter'] as Enter;
    return batch;
  }

  private findConstructors(): Constructors {
    const constructors = new Constructors(this.target);
    for (const [node, { id }] of constructors.shapes) this.record(SHAPE, node, id);
    return constructors;
  }

  private isSmall(node: number): boolean {
    return (node & PRIM_BIT) !== 0 || this.target.template(node)!.body.length <= SMALL_BODY;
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
