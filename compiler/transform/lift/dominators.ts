import type { Tally } from './call-graph.ts';

/**
 * The immediate dominator of each node that `root` reaches, besides `root`, listed so that a dominator comes first.
 * This is the iteration of Cooper, Harvey and Kennedy, "A Simple, Fast Dominance Algorithm".
 */
export function immediateDominators<T>(root: T, successors: (node: T) => readonly T[], tally: Tally): Map<T, T> {
  const nodes = postorder(root, successors);
  const numberOf = new Map(nodes.map((node, number) => [node, number]));
  // Each list runs from the deepest predecessor up, so the meeting point only ever climbs.
  const predecessors = nodes.map((): number[] => []);
  nodes.forEach((node, number) => successors(node).forEach((next) => predecessors[numberOf.get(next)!]!.push(number)));

  const top = nodes.length - 1;
  const dominator = nodes.map((_, number) => (number === top ? top : undefined));

  function meet(a: number, b: number): number {
    for (; a !== b; tally.steps++) {
      if (a < b) a = dominator[a]!;
      else b = dominator[b]!;
    }
    return a;
  }

  for (let changed = true; changed;) {
    changed = false;
    for (let number = top - 1; number >= 0; number--) {
      tally.steps += predecessors[number]!.length;
      const common = predecessors[number]!.filter((other) => dominator[other] !== undefined).reduce(meet);
      changed ||= common !== dominator[number];
      dominator[number] = common;
    }
  }
  const pairs = nodes.map((node, number) => [node, nodes[dominator[number]!]!] as const);
  return new Map(pairs.slice(0, top).reverse());
}

/** The nodes that `root` reaches, each after those that a depth-first search enters from it. */
export function postorder<T>(root: T, successors: (node: T) => Iterable<T>): T[] {
  const order: T[] = [];
  const seen = new Set([root]);
  const path = [{ node: root, rest: successors(root)[Symbol.iterator]() }];
  for (let visit = path.at(-1); visit; visit = path.at(-1)) {
    const next = visit.rest.next();
    if (next.done) {
      order.push(path.pop()!.node);
    } else if (!seen.has(next.value)) {
      seen.add(next.value);
      path.push({ node: next.value, rest: successors(next.value)[Symbol.iterator]() });
    }
  }
  return order;
}
