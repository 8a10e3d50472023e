// An image has no types, but an encoded constructor (Reduceron §2.2) can be told by its body, and a case by its
// continuations. A wrong guess costs time and changes no count.
import { FUN, PRIM_BIT, TAG_MASK } from '../../isa/index.ts';
import type { Path, Value } from './path.ts';
import type { Target, Template } from './target.ts';

/** The functions `c v1 .. vk w1 .. wn = wi v1 .. vk` with the same k, n and i. They cost the same to unfold. */
export interface Shape {
  /** From 1. */
  readonly id: number;
  readonly fields: number;
  /** Any one of them. */
  readonly template: Template;
}

export class Constructors {
  /** By Fun node. */
  readonly shapes = new Map<number, Shape>();
  private readonly byKey = new Map<number, Shape>();

  constructor(private readonly target: Target) {
    for (const node of target.flat) {
      const template = target.template(node)!;
      const { arity, spine, body } = template;
      const fields = spine - 1;
      const isConstructor = body.every(
        ({ kind, value, end }, at) => kind === 'argument' && (end ? value >= fields : value === fields - 1 - at),
      );
      if (!isConstructor) continue;
      const key = keyOf(arity - fields, body[fields]!.value - fields, fields);
      if (!this.byKey.has(key)) this.byKey.set(key, { id: this.byKey.size + 1, fields, template });
      this.shapes.set(node, this.byKey.get(key)!);
    }
  }

  /** What the unknown node on top of `path` probably is, judging by the nodes under it: those with fields first. */
  guess(path: Path): Shape[] {
    const wanted: number[] = [];
    for (let below = 1; below < path.entries.length && path.node(below).kind !== 'stack'; below++) {
      wanted.push(this.argumentsWanted(path, path.node(below)));
    }
    // The later nodes may be arguments of what the case gives.
    for (; wanted.length > 1 || wanted[0]; wanted.pop()) {
      const shapes = wanted.map((fields, choice) => this.byKey.get(keyOf(wanted.length, choice, fields)));
      if (shapes.every((shape) => shape !== undefined)) return shapes.sort((a, b) => b.fields - a.fields);
    }
    return [];
  }

  /** A constructor wants arguments too, but as a continuation it is far more often the value of a constant case. */
  private argumentsWanted(path: Path, continuation: Value): number {
    const nodes = continuation.kind === 'pointer' ? path.application(continuation.n) : [continuation];
    const { kind, n: head } = nodes.at(-1)!;
    if (kind !== 'constant' || (head & (TAG_MASK | PRIM_BIT)) !== FUN || this.shapes.has(head)) return 0;
    return Math.max(0, (this.target.template(head)?.arity ?? 0) - (nodes.length - 1));
  }
}

function keyOf(alternatives: number, choice: number, fields: number): number {
  return (alternatives * 64 + choice) * 64 + fields;
}
