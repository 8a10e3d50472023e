// The cycles of all that `large` adds to the four rules. They are those of the controller in hdl/rtl/large/, where each
// state takes one cycle or makes one access, and a machine's `Costs` say how long an access takes.
import { operationNamed, type WideName } from '../../../units/operations.ts';
import type { Costs } from '../costs.ts';
import { MAX_APPLICATION } from '../word.ts';
import { type Primitive, primitives } from './primitives.ts';
import { HANDLER_WORDS, NUMBER_WORDS, RESULT_WORDS } from './word.ts';

/** The most words that one access moves. */
export const WINDOW_WORDS = MAX_APPLICATION;

/** A host call is an operation and two numbers, and its answer a status and a number. A word crosses in a cycle. */
export const HOST_CALL_WORDS = 5;
export const HOST_ANSWER_WORDS = 3;
export const HOST_CYCLES = HOST_CALL_WORDS + HOST_ANSWER_WORDS;

/** How far the collector follows the subject of a selector thunk through other selector thunks. */
export const MAX_NESTING = 32;
/** How many words it reads in search of a constructor's head. */
export const MAX_WALK = 32;

const WORD_BYTES = 4;
/** The words of a 64-bit number. */
const HALVES = 2;
/** The entries of `catch a h f`. */
const FRAME = 4;
/** A Start word and the longest body of a selector. */
const SELECTOR_WORDS = 3;

/** A cycle to start a unit, and the wait for it. */
const computing = (name: WideName): number => 1 + operationNamed(name).latency;

export class Timing {
  /** By the number of words. */
  readonly loads: readonly number[];
  readonly stores: readonly number[];
  /** The collector's load of an application, its store of the copy and its store of the forwarding addresses. */
  readonly evacuations: readonly number[];
  /** A load of one word. */
  readonly read: number;
  /** The load of an operand that is in a box. */
  readonly unbox: number;
  /** The collector's load of a function that may be a selector. */
  readonly selector: number;
  /** For each 64-bit word of `addMultiple` or `subtractMultiple`, and of `divideWords`. */
  readonly multiplyStep: number;
  readonly divideStep: number;
  /** By a primitive's code: its cycles until it gives or raises, without its boxes or the steps of its loop. */
  readonly leads: readonly number[];

  constructor(private readonly costs: Costs) {
    const byLength = (cost: (words: number) => number): number[] =>
      Array.from({ length: 1 + WINDOW_WORDS }, (_, words) => (words === 0 ? 0 : cost(words)));
    this.loads = byLength((words) => costs.load(words));
    this.stores = byLength((words) => costs.store(words));
    this.evacuations = byLength((words) => costs.load(words) + 2 * costs.store(words));
    this.read = costs.load(1);
    this.unbox = costs.load(NUMBER_WORDS);
    this.selector = costs.load(SELECTOR_WORDS);
    const [load, store] = [costs.load(HALVES), costs.store(HALVES)];
    this.multiplyStep = load + Math.max(load, computing('multiplyAdd')) + computing('addCarry') + store;
    this.divideStep = load + computing('divideWide') + store;
    this.leads = primitives.map((primitive) => costs.handOver(primitive.arity) + this.routine(primitive));
  }

  private routine({ name, routine, element, block }: Primitive): number {
    const { read, loads, stores } = this;
    switch (routine) {
      case 'compute':
        return 1 + operationNamed(name)!.latency;
      case 'host':
        return 1 + HOST_CYCLES;
      case 'raise':
      case 'blackHole':
        return 1;
      case 'fault':
        return 2;
      case 'switch':
        return 2 * read;
      case 'unpack':
        return loads[2]!;
      case 'length':
        return read;
      case 'read':
        return read + (element === 'word' ? loads[HALVES]! : read);
      case 'write':
        return read + (element === 'word' ? stores[HALVES]! : element === 'byte' ? read + 1 : 1);
      // A cycle each to take the length, to check it and store the header, and to start the engine.
      case 'create':
        return 3;
      case 'clone':
        return read + 3;
      // Two headers, a cycle to check the second range, and one to start the engine, which may load a remainder first.
      case 'block':
        return 2 * read + 2 + (block === 'divide' ? loads[HALVES]! : 0);
      case 'barrier':
      case 'contents':
      case 'same':
      case 'exit':
      case 'trap':
        return 0;
    }
  }

  /** A primitive of the controller's that stores `words` for its value. An effect then stores its `Result`. */
  primitive({ code, kind }: Primitive, words: number): number {
    const stored = this.stores[words]!;
    return this.leads[code]! + (kind === 'effect' ? stored + this.stores[RESULT_WORDS]! : stored || 1);
  }

  /** Until a primitive that makes an array finds that it cannot. It has not started the engine. */
  refusal({ code }: Primitive): number {
    return this.leads[code]! - 1;
  }

  fill(words: number): number {
    return Math.floor(words / WINDOW_WORDS) * this.stores[WINDOW_WORDS]! + this.stores[words % WINDOW_WORDS]!;
  }

  move(words: number): number {
    const loads = Math.floor(words / WINDOW_WORDS) * this.loads[WINDOW_WORDS]! + this.loads[words % WINDOW_WORDS]!;
    return loads + this.fill(words);
  }

  /** To the byte address `to`. A word that is only partly overwritten is loaded first. */
  copyBytes(to: number, count: number): number {
    if (count === 0) return 0;
    const touched = Math.ceil((to + count) / WORD_BYTES) - Math.floor(to / WORD_BYTES);
    const filled = Math.max(0, Math.floor((to + count) / WORD_BYTES) - Math.ceil(to / WORD_BYTES));
    return touched * (this.loads[2]! + 1) + (touched - filled) * this.read;
  }

  /** As far as `count` bytes. */
  compareBytes(count: number): number {
    return Math.ceil(count / WORD_BYTES) * (2 * this.loads[2]! + 1);
  }

  /** With this many barriers down to the handler's own. */
  raising(barriers: number): number {
    return 2 * barriers * this.loads[FRAME]! + this.stores[HANDLER_WORDS]!;
  }

  /** Of a value of this many nodes. */
  returnToCatch(nodes: number): number {
    return this.costs.returnToCatch + 1 + this.move(nodes) + this.loads[FRAME]! + 1;
  }

  /** The supervisor stores the top entry, waits for the collector, loads the top again and sets the heap's limit. */
  collection(collecting: number): number {
    return 2 + collecting + 2 * this.read + 3;
  }
}
