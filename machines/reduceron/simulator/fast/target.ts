// What the fast engine needs of a profile. It speeds up that profile's stepper, working on the stepper's own memory,
// and leaves every rare transition to it: so collection, input and output, and all failures have one implementation.
import { CODE_SHIFT, type Costs, type Rule } from '../../isa/index.ts';
import type { Ending } from '../../../outcome.ts';
import type { Tally } from '../../../tally.ts';
import type { Ledger } from './ledger.ts';
import type { Path } from './path.ts';
import type { Specialiser } from './specialiser.ts';
import type { Code } from './wasm.ts';

/**
 * A machine between two transitions. Addresses are indices into `words`, a view of `memory`. The stack grows upwards,
 * and an entry is a node without its End mark, then the byte address of its root.
 */
export interface Steppable {
  readonly memory: WebAssembly.Memory;
  readonly words: Int32Array;
  readonly costs: Costs;
  readonly tally: Tally<Rule>;
  readonly ending: Ending | undefined;
  /** The top entry, the lowest that a rule may use, and the highest that there is room for. */
  sp: number;
  floor: number;
  readonly stackLimit: number;
  /** The lowest entry of all, where barriers can raise the floor above it. */
  readonly stackBase?: number;
  /** The first free word, and how far it may go. */
  hp: number;
  readonly heapLimit: number;
  /** How many more indirections may be unwound before the stepper must see one. */
  indirectionsLeft: number;
  /** Where a rule may pass those limits: whether one has, so that the next step must be the stepper's. */
  readonly isPastLimit?: boolean;
  step(): void;
}

export interface BodyWord {
  readonly kind: 'constant' | 'argument' | 'application';
  /** The node itself, the index of the argument, or the offset of the application from the body's first word. */
  readonly value: number;
  readonly end: boolean;
}

export interface Template {
  /** The number in its Fun node. */
  readonly number: number;
  readonly arity: number;
  readonly spine: number;
  readonly body: readonly BodyWord[];
  /** Of one unfold. */
  readonly cycles: number;
}

/** Makes `Target.template` of a function of the number in a Fun node, which it calls once for each. */
export function templateCache(build: (number: number) => Template | undefined): Target['template'] {
  const built: (Template | undefined)[] = [];
  return (node) => (built[node >> CODE_SHIFT] ??= build(node >> CODE_SHIFT));
}

export interface PrimitiveRule {
  readonly arity: number;
  /** The tag that each operand that is evaluated first usually has. */
  readonly operands: readonly number[];
  /** Ends `path`, which has the primitive on top of all its arguments. */
  apply(specialiser: Specialiser, path: Path): void;
}

export interface Target {
  /** Of a Fun node. */
  template(node: number): Template | undefined;
  /** Of a Prim node. Those that have no rule are left to the stepper. */
  primitive(node: number): PrimitiveRule | undefined;
  /** The Fun nodes of the functions that are all spine, as an encoded constructor is. */
  readonly flat: readonly number[];
  /**
   * Where the profile has barriers on the stack: writes what to do when a value is all that is above one. Without
   * them, that and any other failed check mean that the run is about to end, so the translator spends no code on them.
   */
  readonly atBarrier?: (code: Code, ledger: Ledger) => void;
}
