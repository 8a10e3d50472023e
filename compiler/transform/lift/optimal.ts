// Minimal parameter sets from a dominator tree: Morazán and Schultz, "Optimal Lambda Lifting in Quadratic Time", §7.1.
import { stronglyConnected } from '../../core/graph.ts';
import type { CallNode, Tally } from './call-graph.ts';
import { immediateDominators, postorder } from './dominators.ts';

/** A node of the extended dominator tree: one function, or siblings that need one another's variables. */
interface Group {
  readonly members: readonly CallNode[];
  readonly depth: number;
  /** Its children, and the ends of its lateral edges. */
  readonly successors: Set<Group>;
  /** The ancestors that it or a successor calls. The deepest is the paper's LD. */
  readonly ancestorsCalled: Set<Group>;
  readonly variables: Set<string>;
}

/** A call that does not go down the dominator tree. `branch` is the caller's ancestor at the callee's depth. */
interface Call {
  readonly caller: CallNode;
  readonly callee: CallNode;
  readonly branch: CallNode;
}

export function optimalParameters(root: CallNode, tally: Tally): Map<CallNode, ReadonlySet<string>> {
  const groupOf = extendedDominatorTree(root, tally);
  const groups = postorder(groupOf.get(root)!, (group) => group.successors);
  for (const group of groups) propagateUp(group, tally);
  for (const group of groups.sort((a, b) => a.depth - b.depth)) propagateDown(group, tally);
  return new Map([...groupOf].map(([member, group]) => [member, group.variables]));
}

/** Steps 2 to 4. */
function extendedDominatorTree(root: CallNode, tally: Tally): Map<CallNode, Group> {
  const dominators = immediateDominators(root, (node) => node.calls, tally);
  const depths = new Map([[root, 0]]);
  for (const [node, dominator] of dominators) depths.set(node, depths.get(dominator)! + 1);
  const calls = callsAcross(root, dominators, depths);
  tally.steps += dominators.size + calls.length;

  // A lateral edge from anywhere below a function makes that function depend on its sibling.
  const siblingsNeeded = new Map([...depths.keys()].map((node) => [node, [] as CallNode[]]));
  for (const { branch, callee } of calls) siblingsNeeded.get(branch)!.push(callee);
  const groupOf = new Map<CallNode, Group>();
  for (const members of stronglyConnected([...depths.keys()], (node) => siblingsNeeded.get(node)!)) {
    const depth = depths.get(members[0]!)!;
    const group: Group = { members, depth, successors: new Set(), ancestorsCalled: new Set(), variables: new Set() };
    for (const member of members) groupOf.set(member, group);
  }

  for (const [node, dominator] of dominators) groupOf.get(dominator)!.successors.add(groupOf.get(node)!);
  for (const { caller, callee, branch } of calls) {
    const from = groupOf.get(caller)!;
    const to = groupOf.get(callee)!;
    if (to !== groupOf.get(branch)) from.successors.add(to);
    else if (to !== from) from.ancestorsCalled.add(to);
  }
  return groupOf;
}

function callsAcross(root: CallNode, dominators: Map<CallNode, CallNode>, depths: Map<CallNode, number>): Call[] {
  const children = new Map([...depths.keys()].map((node) => [node, [] as CallNode[]]));
  for (const [node, dominator] of dominators) children.get(dominator)!.push(node);

  const calls: Call[] = [];
  const path: CallNode[] = [];
  const pending = [root];
  for (let caller = pending.pop(); caller; caller = pending.pop()) {
    path.length = depths.get(caller)!;
    path.push(caller);
    for (const callee of caller.calls) {
      const branch = path[depths.get(callee)!];
      if (branch) calls.push({ caller, callee, branch });
    }
    for (const child of children.get(caller)!) pending.push(child);
  }
  return calls;
}

/** Step 5: callees pass their variables and their upward dependencies to their callers. */
function propagateUp({ members, depth, successors, ancestorsCalled, variables }: Group, tally: Tally): void {
  for (const successor of successors) {
    tally.steps += 1 + successor.variables.size + successor.ancestorsCalled.size;
    for (const name of successor.variables) variables.add(name);
    for (const ancestor of successor.ancestorsCalled) if (ancestor.depth < depth) ancestorsCalled.add(ancestor);
  }
  for (const member of members) {
    tally.steps += member.uses.size + member.declares.size;
    for (const name of member.uses) variables.add(name);
    for (const name of member.declares) variables.delete(name);
  }
}

/** Step 6: by Theorem 1, the deepest ancestor that is called needs all that the others do. */
function propagateDown({ ancestorsCalled, variables }: Group, tally: Tally): void {
  if (ancestorsCalled.size === 0) return;
  const lowest = [...ancestorsCalled].reduce((a, b) => (a.depth > b.depth ? a : b));
  tally.steps += ancestorsCalled.size + lowest.variables.size;
  for (const name of lowest.variables) variables.add(name);
}
