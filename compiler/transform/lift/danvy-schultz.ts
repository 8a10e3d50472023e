// Danvy and Schultz's graph method: Morazán and Schultz, "Optimal Lambda Lifting in Quadratic Time", §2.2.
import { reachable, stronglyConnected } from '../../core/graph.ts';
import type { CallNode, Tally, Visibility } from './call-graph.ts';

/** Functions that call one another pool their variables, and each takes all of the pool that it can see. */
export function danvySchultzParameters(
  root: CallNode,
  tally: Tally,
  sees: Visibility,
): Map<CallNode, ReadonlySet<string>> {
  const needs = new Map<CallNode, ReadonlySet<string>>();
  for (const members of stronglyConnected([...reachable([root], (node) => node.calls)], (node) => node.calls)) {
    const pool = new Set<string>();
    for (const { uses, calls } of members) {
      tally.steps += calls.length;
      // Only the callees in other components have been given their variables.
      for (const variables of [uses, ...calls.flatMap((callee) => needs.get(callee) ?? [])]) {
        tally.steps += variables.size;
        for (const name of variables) pool.add(name);
      }
    }
    tally.steps += members.length * pool.size;
    for (const member of members) needs.set(member, new Set([...pool].filter((name) => sees(member, name))));
  }
  return needs;
}
