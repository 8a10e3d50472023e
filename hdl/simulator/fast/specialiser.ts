// Translates one function or primitive by running the machine's rules on a `Path`, for as long as the nodes on top are
// known or can be guessed. Where a guess is tested or a comparison made, the path forks; each branch ends in a tail call.
import { AP, type Costs, END, FUN, PRIM_BIT, TAG_MASK } from '../../isa/index.ts';
import { WORD_BYTES } from '../stack.ts';
import type { Constructors, Shape } from './constructors.ts';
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
  SHAPE,
  SINGLES,
  SP,
  TOP,
} from './convention.ts';
import type { Ledger } from './ledger.ts';
import { address, constant, local, Path, pointer, type Value } from './path.ts';
import type { Target, Template } from './target.ts';
import { type Follower, followSingles, hasTag } from './unwinding.ts';
import { Code, I64, type Label, op } from './wasm.ts';

/**
 * A path spends its fuel on the words of the bodies that it unfolds, on each transition and on each guess. More makes
 * faster code that takes longer to compile.
 */
const FUEL = Number(process.env.FUEL ?? 60);
const GUESS_FUEL = Number(process.env.GUESS ?? 15);
const MEMFUEL = Number(process.env.MEMFUEL ?? 0);

/** Past this, every branch that is still open ends at once. */
const MOST_EXITS = Number(process.env.EXITS ?? 64);

const NO_ROOT = constant(0);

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
  private readonly follower: Follower;
  private exits = 0;

  /**
   * `start` is a Fun that has a template or a Prim that has a rule. It gets a function of its own, or else becomes part
   * of `EVALUATE`, which has the `code` and the `loop`.
   */
  constructor(
    private readonly context: Context,
    private readonly start: number,
    readonly code = new Code(REGISTERS.length),
    private readonly loop?: Label,
  ) {
    const [node, root, address, first] = [code.local(), code.local(), code.local(), code.local()];
    this.follower = { node, root, address, first, singles: code.local(I64) };
    this.giveUp = code.block();
  }

  write(): Code {
    const { code, start } = this;
    code.get(SINGLES).set(this.follower.singles);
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
        return this.guess(path);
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

  /** The primitive on top of `path` gives `result`, which overwrites its root. */
  reduce(path: Path, arity: number, cycles: number, result: Value, words = 0): void {
    this.spend(path, 1).charge.add('primitive', cycles, words);
    path.pop(arity);
    path.setNode(0, result);
    path.update(path.entry(0).root, result);
    this.run(path);
  }

  /** The same, with one of two functions, as the condition that was just written says. */
  choose(path: Path, arity: number, cycles: number, [no, yes]: readonly [number, number]): void {
    const { code } = this;
    if (path.entries.length === arity + 1) path.fuel = 0;
    path.fuel -= Number(process.env.FORK ?? 5);
    code.if();
    this.reduce(path.fork(), arity, cycles, constant(yes));
    code.end();
    this.reduce(path, arity, cycles, constant(no));
  }

  /** Writes the state out and calls what deals with the node on top. `commit` writes any other effect of the path. */
  exit(path: Path, commit?: (code: Code) => void): void {
    const { code } = this;
    const { ledger, indices } = this.context;
    const { node, root } = path.entry(0);
    this.exits++;
    if (path.heap.length > 0) this.giveUpPast(HP, path.heap.length * WORD_BYTES, CELL.heapLimit);
    if (path.highest > 0) this.giveUpPast(SP, path.highest * ENTRY_BYTES, CELL.stackLimit);
    if (path.indirections > 0) {
      code.get(this.follower.singles).op(op.wrap).with(op.ltU, path.indirections).branchIf(this.giveUp);
      code.get(this.follower.singles).i64(path.indirections).op(op.sub64).set(this.follower.singles);
    }
    ledger.count(code, path.charge);
    path.storeHeap(code);
    commit?.(code);
    code.get(SP).with(op.add, (path.base + path.entries.length - 1) * ENTRY_BYTES);
    code
      .get(HP)
      .with(op.add, path.heap.length * WORD_BYTES)
      .get(this.follower.singles);
    path.emit(path.emit(code, node), root);
    path.storeStack(code);
    const callee = node.tag === FUN ? indices.get(node.n) : EVALUATE;
    if (callee === undefined) dispatch(code.i32(node.n));
    else if (callee !== EVALUATE || this.loop === undefined) code.tailCall(callee);
    else code.set(ROOT).set(TOP).set(SINGLES).set(HP).set(SP).branch(this.loop);
  }

  private giveUpPast(register: number, growth: number, limit: number): void {
    loadCell(this.code.get(register).with(op.add, growth), limit).op(op.gtU).branchIf(this.giveUp);
  }

  private spend(path: Path, fuel: number): Path {
    path.transitions++;
    path.fuel -= fuel;
    return path;
  }

  /** Makes sure of `count` entries under the top, if the path is to go on. */
  private reach(path: Path, count: number): boolean {
    const missing = count + 1 - path.entries.length;
    if (missing <= 0) return true;
    if (path.transitions > 0 && (path.fuel <= MEMFUEL || missing - path.base > REACH)) return false;
    this.code.get(SP).with(op.add, (path.base - missing) * ENTRY_BYTES);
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
    this.spend(path, 1).charge.add('swap', this.context.costs.swap);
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
    else path.charge.add('unwind', costs.unwind + costs.unwindPerNode * nodes.length);
    this.spend(path, 1).pop(1);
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
    // A guess reads memory, which lacks this path's updates. A redex of several nodes fails every guess, updated or
    // not; but the one node of a constant would be taken for its value.
    if (template.arity === 0) path.fuel = 0;
    this.unfold(path, template);
    return true;
  }

  private unfold(path: Path, { number, arity, spine, body, cycles }: Template): void {
    const base = path.heap.length;
    for (const { kind, value: n, end } of body) {
      const value = kind === 'constant' ? constant(n) : kind === 'argument' ? path.node(1 + n) : pointer(base + n);
      path.heap.push({ value, end });
    }
    this.spend(path, body.length).charge.add('unfold', cycles, body.length);
    path.charge.unfolded = number;
    path.unfolded = [...path.unfolded, number];
    path.update(path.entry(arity).root, pointer(base));
    path.pop(1 + arity);
    for (let at = base; at < base + spine; at++) path.push(path.heap[at]!.value, address(at));
  }

  /** The node on top is unknown. It may well be evaluated already, and then the nodes under it tell what it is. */
  private guess(path: Path): void {
    const { code } = this;
    const { ledger, constructors } = this.context;
    if (path.fuel < GUESS_FUEL || ledger.profiling || path.entries.length < 2) return this.exit(path);
    const tag = this.operandTag(path);
    const isData = tag === undefined && path.node(1).kind !== 'stack';
    const shapes = isData && !process.env.NOCON ? constructors.guess(path) : [];
    if (tag === undefined && shapes.length === 0) return this.exit(path);
    path.fuel -= GUESS_FUEL;

    const { node, root } = this.follower;
    path.emit(code, path.node(0)).set(node);
    path.emit(code, path.entry(0).root).set(root);
    path.pop(1);
    const wrong = code.block();
    const value = code.block();
    hasTag(code.get(node), AP).op(op.eqz).branchIf(value);
    followSingles(code, this.follower, { value, refuse: wrong }, this.context);
    for (const shape of shapes) if (shape.fields > 0) this.tryConstructor(path.fork(), shape);
    code.branch(wrong).end();
    for (const shape of shapes) if (shape.fields === 0) this.tryConstructor(path.fork(), shape);
    if (tag !== undefined) this.tryNumber(path.fork(), tag);
    code.end();
    path.push(local(node), local(root));
    this.exit(path);
  }

  /** The tag of the number that the top should be, if what is under it is `p`, `a p` or `p k` (Reduceron §2.3). */
  private operandTag(path: Path): number | undefined {
    const next = path.node(1);
    const nodes = next.kind === 'pointer' ? path.application(next.n) : [next];
    const primitive = nodes.length <= 2 && nodes.find(({ tag, n }) => tag === FUN && n & PRIM_BIT);
    return primitive ? this.context.target.primitive(primitive.n)?.operands[nodes.length - 1] : undefined;
  }

  private tryNumber(path: Path, tag: number): void {
    const number = this.code.local();
    hasTag(this.code.get(this.follower.node).tee(number), tag).if();
    path.push(local(number, tag), local(this.follower.root));
    this.run(path);
    this.code.end();
  }

  /** The unfold pops every entry that this pushes, so their roots do not matter. */
  private tryConstructor(path: Path, { id, fields, template }: Shape): void {
    const { code } = this;
    const { costs } = this.context;
    const other = code.block();
    const head = code.local();
    for (let at = 0; at < fields; at++) {
      const field = code.local();
      if (at === 0) code.get(this.follower.first).set(field);
      else
        code
          .get(this.follower.address)
          .load(at * WORD_BYTES)
          .tee(field)
          .with(op.and, END)
          .branchIf(other);
      path.push(local(field), NO_ROOT);
    }
    if (fields === 0) code.get(this.follower.node);
    else
      code
        .get(this.follower.address)
        .load(fields * WORD_BYTES)
        .with(op.xor, END);
    code
      .tee(head)
      .with(op.and, END | TAG_MASK)
      .with(op.ne, FUN)
      .branchIf(other);
    code.get(head).with(op.shrU, 1).load16(SHAPE).with(op.ne, id).branchIf(other);
    path.push(local(head), NO_ROOT);
    if (fields > 0) path.charge.add('unwind', costs.unwind + costs.unwindPerNode * (fields + 1));
    this.unfold(path, template);
    this.run(path);
    code.end();
  }

  private passUnchanged(fn: number): Code {
    return this.code.get(SP).get(HP).get(SINGLES).i32(this.start).get(ROOT).tailCall(fn);
  }
}
