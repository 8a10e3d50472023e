interface Visit<T> {
  readonly node: T;
  readonly successors: Iterator<T>;
  readonly order: number;
  /** The earliest unfinished visit that this one reaches. */
  low: number;
  finished: boolean;
}

/**
 * Tarjan's strongly connected components. A component comes after those it has edges to; otherwise components, and the
 * nodes within each, keep the order of `nodes`. Edges that leave `nodes` are ignored.
 */
export function stronglyConnected<T>(nodes: readonly T[], edges: (node: T) => Iterable<T>): T[][] {
  const position = new Map(nodes.map((node, index) => [node, index]));
  const visits = new Map<T, Visit<T>>();
  const path: Visit<T>[] = [];
  const unfinished: Visit<T>[] = [];
  const components: T[][] = [];

  function enter(node: T): void {
    const order = visits.size;
    const visit = { node, successors: edges(node)[Symbol.iterator](), order, low: order, finished: false };
    visits.set(node, visit);
    path.push(visit);
    unfinished.push(visit);
  }

  function leave(visit: Visit<T>): void {
    path.pop();
    const parent = path.at(-1);
    if (parent) parent.low = Math.min(parent.low, visit.low);
    if (visit.low < visit.order) return;
    const members = unfinished.splice(unfinished.lastIndexOf(visit));
    for (const member of members) member.finished = true;
    components.push(members.map((member) => member.node).sort((a, b) => position.get(a)! - position.get(b)!));
  }

  for (const root of nodes) {
    if (!visits.has(root)) enter(root);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const edge = visit.successors.next();
      if (edge.done) {
        leave(visit);
      } else if (position.has(edge.value)) {
        const target = visits.get(edge.value);
        if (!target) enter(edge.value);
        else if (!target.finished) visit.low = Math.min(visit.low, target.order);
      }
    }
  }
  return components;
}

/** `roots` and all that they lead to, nearest first. */
export function reachable<T>(roots: Iterable<T>, edges: (node: T) => Iterable<T>): Set<T> {
  const found = new Set(roots);
  // Iterating over a Set also visits what is added meanwhile.
  for (const node of found) for (const next of edges(node)) found.add(next);
  return found;
}
