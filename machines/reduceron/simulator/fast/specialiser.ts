// Translates one function or primitive by running the machine's rules on a `Path`, for as long as the nodes on top are
// known or can be guessed. Where a guess is tested or a comparison made, the path forks; each branch ends in a tail call.
import { AP, type Costs, FUN, PRIM_BIT, TAG_MASK } from '../../isa/index.ts';
import { WORD_BYTES } from '../stack.ts';
import type { Constructors } from './constructors.ts';
import {
  AT_BARRIER,
  CELL,
  dispatch,
  ENTRY_BYTES,
  EVALUATE,
  HP,
  LEAVE,
  loadCell,
  REACH,
  REGISTERS,
  ROOT,
  SINGLES,
  SP,
  TOP,
} from './convention.ts';
import { guess } from './guess.ts';
import type { Ledger } from './ledger.ts';
import { address, constant, Path, type Value } from './path.ts';
import type { Target } from './target.ts';
import type { Follower } from './unwinding.ts';
import { Code, I64, type Label, op } from './wasm.ts';

/**
 * A path spends its fuel on the words of the bodies that it unfolds, on each transition and on each guess. More makes
 * faster code that takes longer to compile.
 */
const FUEL = 80;
/** What a comparison costs, as it doubles all that follows. */
const FORK_FUEL = 5;

/** Past this, every branch that is still open ends at once. */
const MOST_EXITS = 64;

/** What the translations of one module have in common. */
export interface Context {
  readonly target: Target;
  readonly costs: Costs;
  readonly ledger: Ledger;
  readonly constructors: Constructors;
  /** For each Fun or Prim that this module translates, the function that does: its own, or `EVALUATE`. */
  readonly indices: ReadonlyMap<number, number>;
}

export class Specialiser {
  /** Leaves the first transition to the stepper. As nothing has been written, any point of any path may go here. */
  readonly giveUp: Label;
  /** `SINGLES` as it is now is `follower.singles`; the register is kept for `giveUp`. */
  readonly follower: Follower;
  /** A local for the cycles that the path takes beyond its `charge`, because a number turned out to be in a box. */
  private readonly surcharge: number;
  private exits = 0;

  /**
   * `start` is a Fun that has a template or a Prim that has a rule. It gets a function of its own, or else becomes part
   * of `EVALUATE`, which has the `code` and the `loop`.
   */
  constructor(
    readonly context: Context,
    private readonly start: number,
    readonly code = new Code(REGISTERS.length),
    private readonly loop?: Label,
  ) {
    const [node, root, address, first] = [code.local(), code.local(), code.local(), code.local()];
    this.follower = { node, root, address, first, singles: code.local(I64) };
    this.surcharge = code.local();
    this.giveUp = code.block();
  }

  write(): Code {
    const { code, start } = this;
    code.get(SINGLES).set(this.follower.singles);
    if (this.loop !== undefined) code.i32(0).set(this.surcharge);
    this.run(Path.start(constant(start), FUEL));
    code.end();
    return this.passUnchanged(LEAVE);
  }

  /** Carries `path` on to its end. */
  run(path: Path): void {
    // New applications can form a ring, so even transitions that take no fuel to start must stop some time.
    while (!path.isOver && path.fuel > -FUEL && this.exits < MOST_EXITS) {
      const { kind, n, tag } = path.node(0);
      if (tag === FUN) {
        const rule = n & PRIM_BIT ? this.context.target.primitive(n) : undefined;
        if (rule && this.reach(path, rule.arity)) return rule.apply(this, path);
        if (n & PRIM_BIT || !this.unfoldKnown(path, n)) break;
      } else if (tag === undefined || (tag === AP && kind === 'constant')) {
        guess(this, path);
        break;
      } else if (!(tag === AP ? this.unwind(path, n) : this.swap(path))) {
        break;
      }
    }
    this.exit(path);
  }

  /** Gives up unless `node` has this tag. */
  require(path: Path, node: Value, tag: number): void {
    if (node.tag !== tag) path.emit(this.code, node).with(op.and, TAG_MASK).with(op.ne, tag).branchIf(this.giveUp);
  }

  /** Charges `path` the cycles that the code just written gives. */
  addSurcharge(path: Path): void {
    path.hasSurcharge = true;
    this.code.get(this.surcharge).op(op.add).set(this.surcharge);
  }

  /** The primitive on top of `path` gives `result`, which overwrites its root. */
  reduce(path: Path, arity: number, cycles: number, result: Value, words = 0): void {
    path.spend(1).charge.add('primitive', cycles, words);
    path.pop(arity);
    path.setNode(0, result);
    path.update(path.entry(0).root, result);
    this.run(path);
  }

  /** The same, with one of two functions, as the condition that was just written says. */
  choose(path: Path, arity: number, cycles: number, [no, yes]: readonly [number, number]): void {
    const { code } = this;
    if (path.entries.length === arity + 1) path.windDown();
    path.fuel -= FORK_FUEL;
    code.if();
    this.reduce(path.fork(), arity, cycles, constant(yes));
    code.end();
    this.reduce(path, arity, cycles, constant(no));
  }

  /** Writes the state out and calls what deals with the node on top. `commit` writes any other effect of the path. */
  exit(path: Path, commit?: (code: Code) => void): void {
    const { code } = this;
    const { ledger, indices } = this.context;
    const { singles } = this.follower;
    const { node, root } = path.entry(0);
    const allocated = path.heap.length * WORD_BYTES;
    this.exits++;
    if (allocated > 0) this.giveUpPast(HP, allocated, CELL.heapLimit);
    if (path.highest > 0) this.giveUpPast(SP, path.highest * ENTRY_BYTES, CELL.stackLimit);
    if (path.indirections > 0) {
      code.get(singles).op(op.wrap).with(op.ltU, path.indirections).branchIf(this.giveUp);
      code.get(singles).i64(path.indirections).op(op.sub64).set(singles);
    }

    ledger.count(code, path.charge);
    if (path.hasSurcharge) ledger.surcharge(code, this.surcharge);
    path.storeHeap(code);
    commit?.(code);
    code.plus(SP, path.top * ENTRY_BYTES);
    code.plus(HP, allocated).get(singles);
    path.emit(path.emit(code, node), root);
    path.storeStack(code);
    const callee = node.tag === FUN ? indices.get(node.n) : EVALUATE;
    if (callee === undefined) dispatch(code.i32(node.n));
    else if (callee !== EVALUATE || this.loop === undefined) code.tailCall(callee);
    else code.set(ROOT).set(TOP).set(SINGLES).set(HP).set(SP).branch(this.loop);
  }

  private giveUpPast(register: number, growth: number, limit: number): void {
    loadCell(this.code.plus(register, growth), limit).op(op.gtU).branchIf(this.giveUp);
  }

  /** Makes sure of `count` entries under the top, if the path is to go on. */
  private reach(path: Path, count: number): boolean {
    const missing = count + 1 - path.entries.length;
    if (missing <= 0) return true;
    if (path.transitions > 0 && (path.fuel <= 0 || missing - path.base > REACH)) return false;
    this.code.plus(SP, (path.base - missing) * ENTRY_BYTES);
    loadCell(this.code, CELL.floor).op(op.ltU);
    if (!this.context.target.atBarrier || path.node(0).n & PRIM_BIT) {
      this.code.branchIf(this.giveUp);
    } else {
      this.code.if();
      if (path.transitions === 0) this.passUnchanged(AT_BARRIER);
      else this.exit(path);
      this.code.end();
    }
    for (let entry = 0; entry < missing; entry++) path.deepen();
    return true;
  }

  private swap(path: Path): boolean {
    if (path.entries.length < 2) return false;
    const [number, next] = [path.node(0), path.node(1)];
    if (next.tag !== AP && next.tag !== FUN) return false;
    path.spend(1).charge.add('swap', this.context.costs.swap);
    path.setNode(0, next);
    path.setNode(1, number);
    return true;
  }

  private unwind(path: Path, start: number): boolean {
    const { costs, ledger } = this.context;
    const nodes = path.application(start);
    // Whether one unknown node is an indirection is not known either.
    if (nodes.length === 1 && (nodes[0]!.tag === undefined || ledger.profiling)) return false;
    if (nodes.length === 1 && nodes[0]!.tag === AP) path.indirections++;
    else path.charge.addUnwind(nodes.length, costs);
    path.spend(1).pop(1);
    for (let at = 0; at < nodes.length; at++) path.push(nodes[at]!, address(start + at));
    return true;
  }

  private unfoldKnown(path: Path, node: number): boolean {
    const { target, constructors, ledger } = this.context;
    const template = target.template(node);
    if (!template) return false;
    if (path.transitions > 0) {
      const isCheap = constructors.shapes.has(node) && template.arity < path.entries.length;
      const isWorthIt = template.body.length <= path.fuel && !path.unfolded.includes(template.number);
      if (ledger.profiling || template.arity === 0 || !(isCheap || isWorthIt)) return false;
    }
    if (!this.reach(path, template.arity)) return false;
    // No guess may follow the unfold of a constant: guess.ts says why.
    if (template.arity === 0) path.windDown();
    path.unfold(template);
    return true;
  }

  private passUnchanged(fn: number): Code {
    return this.code.get(SP).get(HP).get(SINGLES).i32(this.start).get(ROOT).tailCall(fn);
  }
}
