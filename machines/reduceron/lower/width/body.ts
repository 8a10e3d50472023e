// A body with too many nodes leaves some of its graph to be built by other functions, when it is demanded.
import { MAX_APPLICATION } from '../../isa/word.ts';
import { originOf } from '../../../../compiler/core/origins.ts';
import { app, type Expr } from '../../../../compiler/core/syntax.ts';
import { fold, freeVariables, rebuild } from '../../../../compiler/core/traverse.ts';
import { finalParameters, type Splitting } from './outline.ts';

export interface BodyLimit {
  readonly nodes: number;
  /** A part that would have to be passed more variables than this stays where it is. */
  readonly variables: number;
}

interface Sized {
  readonly expr: Expr;
  /** In the applications that it needs. An atom needs none. */
  readonly nodes: number;
}

export function splitBody(body: Expr, limit: BodyLimit, splitting: Splitting): Expr {
  function outline(part: Sized): Sized {
    // A part that is over the limit could not be split, and nothing is gained by moving it whole.
    if (part.nodes === 0 || part.nodes > limit.nodes) return part;
    const { params, args } = finalParameters([...freeVariables(part.expr)], splitting.workspace);
    const nodes = applicationNodes(1 + args.length);
    if (params.length > limit.variables || nodes >= part.nodes) return part;
    const rest = { params, body: part.expr, origin: originOf(part.expr) };
    return { expr: app(splitting.helper('rest', rest), args, rest), nodes };
  }

  return fold<Sized>(body, (expr, sized, below) => {
    if (sized.length === 0) return { expr, nodes: 0 };
    const parts = [...sized];
    let nodes = ownNodes(expr, parts) + parts.reduce((sum, part) => sum + part.nodes, 0);
    if (nodes > limit.nodes) {
      const largestFirst = [...parts.keys()].sort((a, b) => parts[b]!.nodes - parts[a]!.nodes);
      for (const index of largestFirst) {
        if (nodes <= limit.nodes) break;
        const smaller = outline(parts[index]!);
        nodes -= parts[index]!.nodes - smaller.nodes;
        parts[index] = smaller;
      }
    }
    const kept = parts.map((part) => part.expr);
    return { expr: rebuild(expr, kept, below), nodes };
  }).expr;
}

function ownNodes(expr: Expr, parts: readonly Sized[]): number {
  if (expr.kind === 'app') return applicationNodes(parts.length);
  // An atom that a let binds or returns becomes an application of one node.
  return parts.filter((part) => part.nodes === 0).length;
}

/** Each further link of a split application needs a node to point at the one before. */
function applicationNodes(length: number): number {
  return length + Math.floor((length - 2) / (MAX_APPLICATION - 1));
}
