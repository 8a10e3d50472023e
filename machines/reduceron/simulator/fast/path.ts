// The machine as the translator knows it, part of the way through one translated function.
//
// Transitions change only this description. Nothing is written until the path ends, and then only what can still be
// reached: most of a spine is overwritten or cut off by the very next unfold. The heap pointer moves as the real one does.
import { AP, END, VALUE_SHIFT } from '../../isa/index.ts';
import { WORD_BYTES } from '../stack.ts';
import { HP, nodeOffset, ROOT, rootOffset, SP } from './convention.ts';
import { Charge } from './ledger.ts';
import type { Template } from './target.ts';
import { type Code, F64, I64, op } from './wasm.ts';

/** A word without its End mark. "New" words are those allocated on this path, and are numbered from 0. */
export interface Value {
  readonly kind:
    /** `n` is the word. */
    | 'constant'
    /** A pointer to the new word `n`: an Ap, or a pointer to a box. */
    | 'pointer'
    /** The byte address of the new word `n`: a root. */
    | 'address'
    /** What the local `n` holds. */
    | 'local'
    /** What the stack held, when the function was called, at the offset `n` from `SP`. */
    | 'stack'
    /** The two words of a box that the i64 or f64 local `n` holds. */
    | 'i64'
    | 'f64';
  readonly n: number;
  /** Where it is known. */
  readonly tag: number | undefined;
}

export const constant = (word: number): Value => ({ kind: 'constant', n: word, tag: word & 3 });
export const pointer = (word: number, tag = AP): Value => ({ kind: 'pointer', n: word, tag });
export const address = (word: number): Value => ({ kind: 'address', n: word, tag: undefined });
export const local = (index: number, tag?: number): Value => ({ kind: 'local', n: index, tag });
const onStack = (offset: number): Value => ({ kind: 'stack', n: offset, tag: undefined });

export interface Entry {
  readonly node: Value;
  readonly root: Value;
}

export interface NewWord {
  readonly value: Value;
  readonly end: boolean;
}

export interface Store {
  readonly at: Value;
  readonly node: Value;
  /** `END` or 0. */
  readonly marks: number;
}

export class Path {
  /** The top of the stack, lowest first. The entries under these are as they were. */
  entries: Entry[] = [];
  /** The position of `entries[0]`, where 0 is that of the top when the function was called. */
  base = 0;
  heap: NewWord[] = [];
  /** To words that are not new, in order. */
  stores: Store[] = [];
  charge = new Charge();
  /** Whether the specialiser's `surcharge` may have been added to. */
  hasSurcharge = false;
  /** Indirections that were unwound at translation time. */
  indirections = 0;
  /** The highest position that the stack has had. */
  highest = 0;
  /** The numbers of the functions unfolded so far. */
  unfolded: readonly number[] = [];
  transitions = 0;
  /** How much more the path may be grown by. */
  fuel = 0;
  /** It must end before its next transition. */
  isOver = false;

  static start(top: Value, fuel: number): Path {
    const path = new Path();
    path.entries.push({ node: top, root: local(ROOT) });
    path.fuel = fuel;
    return path;
  }

  fork(): Path {
    const fork = Object.assign(new Path(), this);
    fork.entries = this.entries.slice();
    fork.heap = this.heap.slice();
    fork.stores = this.stores.slice();
    fork.charge = this.charge.copy();
    return fork;
  }

  /** The position of the top entry. */
  get top(): number {
    return this.base + this.entries.length - 1;
  }

  /** Counts a transition. */
  spend(fuel: number): this {
    this.transitions++;
    this.fuel -= fuel;
    return this;
  }

  /** From here on the path makes only transitions that are nearly free. */
  windDown(): void {
    this.fuel = Math.min(this.fuel, 0);
  }

  /** The entry `below` places under the top. */
  entry(below: number): Entry {
    return this.entries[this.entries.length - 1 - below]!;
  }

  node(below: number): Value {
    return this.entry(below).node;
  }

  setNode(below: number, node: Value): void {
    this.entries[this.entries.length - 1 - below] = { node, root: this.entry(below).root };
  }

  /** Takes one more entry from memory into `entries`. */
  deepen(): void {
    this.base--;
    this.entries.unshift({ node: onStack(nodeOffset(this.base)), root: onStack(rootOffset(this.base)) });
  }

  pop(count: number): void {
    this.entries.length -= count;
  }

  push(node: Value, root: Value): void {
    this.entries.push({ node, root });
    this.highest = Math.max(this.highest, this.top);
  }

  /** The nodes of the new application at `start`, its head last. */
  application(start: number): Value[] {
    const nodes = [this.heap[start]!.value];
    for (let at = start; !this.heap[at]!.end;) nodes.push(this.heap[++at]!.value);
    return nodes;
  }

  /** Allocates `values`, with an End mark on the last, and points to them. */
  allocate(values: readonly Value[], tag = AP): Value {
    const start = this.heap.length;
    for (let at = 0; at < values.length; at++) this.heap.push({ value: values[at]!, end: at === values.length - 1 });
    return pointer(start, tag);
  }

  /** Writes `End node` to `root`. */
  update(root: Value, node: Value): void {
    if (root.kind === 'address') this.heap[root.n] = { value: node, end: true };
    else this.stores.push({ at: root, node, marks: END });
  }

  /** The unfold rule, for the function on top, all of whose arguments are in `entries`. */
  unfold({ number, arity, spine, body, cycles }: Template): void {
    const base = this.heap.length;
    for (const { kind, value: n, end } of body) {
      const value = kind === 'constant' ? constant(n) : kind === 'argument' ? this.node(1 + n) : pointer(base + n);
      this.heap.push({ value, end });
    }
    this.spend(body.length).charge.add('unfold', cycles, body.length);
    this.charge.unfolded = number;
    this.charge.unfold = { cycles, words: body.length };
    this.unfolded = [...this.unfolded, number];
    this.update(this.entry(arity).root, pointer(base));
    this.pop(1 + arity);
    for (let at = base; at < base + spine; at++) this.push(this.heap[at]!.value, address(at));
  }

  /** Writes the code that gives `value`, plus `marks`. */
  emit(code: Code, { kind, n, tag }: Value, marks = 0): Code {
    switch (kind) {
      case 'constant':
        return code.i32(n | marks);
      case 'pointer':
        code.get(HP).with(op.shl, 1);
        return code.with(op.add, (n << VALUE_SHIFT) | tag! | marks);
      case 'address':
        return code.plus(HP, n * WORD_BYTES);
      case 'local':
      case 'i64':
      case 'f64':
        return code.plus(n, marks);
      case 'stack':
        return code.get(SP).load(n).with(op.add, marks);
    }
  }

  /** Writes the code that brings the heap up to date. */
  storeHeap(code: Code): void {
    const reachable = this.reachable();
    for (let at = 0; at < this.heap.length; at++) {
      if (!reachable[at]) continue;
      const { value, end } = this.heap[at]!;
      const offset = at * WORD_BYTES;
      if (value.kind !== 'i64' && value.kind !== 'f64') this.emit(code.get(HP), value, end ? END : 0).store(offset);
      // Both words of the number hold the same value, and it is stored once.
      else if (!end) this.emit(code.get(HP), value).store(offset, value.kind === 'i64' ? I64 : F64);
    }
    for (const { at, node, marks } of this.stores) this.emit(this.emit(code, at), node, marks).store(0);
  }

  /** Writes the code that brings the stack up to date, but for its top. All is read before anything is written. */
  storeStack(code: Code): void {
    const offsets: number[] = [];
    for (let index = 0; index < this.entries.length - 1; index++) {
      const { node, root } = this.entries[index]!;
      this.prepareStore(code, node, nodeOffset(this.base + index), offsets);
      this.prepareStore(code, root, rootOffset(this.base + index), offsets);
    }
    while (offsets.length > 0) code.store(offsets.pop()!);
  }

  private prepareStore(code: Code, value: Value, offset: number, offsets: number[]): void {
    if (value.kind === 'stack' && value.n === offset) return;
    this.emit(code.get(SP), value);
    offsets.push(offset);
  }

  private reachable(): boolean[] {
    const reachable = new Array<boolean>(this.heap.length).fill(false);
    const pending: Value[] = [];
    for (const { node, root } of this.entries) pending.push(node, root);
    for (const { node } of this.stores) pending.push(node);
    for (let value = pending.pop(); value; value = pending.pop()) {
      if (value.kind !== 'pointer' && value.kind !== 'address') continue;
      for (let at = value.n; !reachable[at]; at++) {
        reachable[at] = true;
        pending.push(this.heap[at]!.value);
        if (this.heap[at]!.end) break;
      }
    }
    return reachable;
  }
}
