// A definition taken apart into its functions, none of which has a lambda inside it.
import { reachable } from '../../core/graph.ts';
import { asFunction, type FunctionShape } from '../../core/shapes.ts';
import { letIn, variable, type Binding, type Expr } from '../../core/syntax.ts';
import { bindersOf, fold, rebuild, subexpressions } from '../../core/traverse.ts';
import { joined } from '../join-lambdas.ts';

/** What is known of a function before its extra parameters are chosen. */
export interface CallNode {
  /** Its parameters and the values that its own lets bind. */
  readonly declares: ReadonlySet<string>;
  /** The variables of enclosing functions that it mentions itself. Local functions are not variables. */
  readonly uses: ReadonlySet<string>;
  /** The local functions that it mentions. */
  readonly calls: readonly CallNode[];
}

/** A method's work. A step follows one edge of a graph, or moves or tests one member of a set. */
export interface Tally {
  steps: number;
}

/** Whether the variable is in scope where the function is defined. */
export type Visibility = (node: CallNode, variable: string) => boolean;

/** Gives the variables that each function which `root` reaches must be passed. */
export type ExtraParameters = (
  root: CallNode,
  tally: Tally,
  sees: Visibility,
) => ReadonlyMap<CallNode, ReadonlySet<string>>;

export interface LocalFunction extends CallNode, FunctionShape {
  readonly name: string;
  readonly declares: Set<string>;
  readonly uses: Set<string>;
  readonly calls: LocalFunction[];
}

export interface CallGraph {
  /** The definition itself. */
  readonly root: LocalFunction;
  /** Those that the root reaches. In the bodies, the variable of a function's name refers to it. */
  readonly locals: ReadonlyMap<string, LocalFunction>;
}

/** The binders of `value` must all differ. `nameLambda` gives an unused variable. */
export function callGraph(value: Expr, nameLambda: () => string): CallGraph {
  const functions = new Map<string, LocalFunction>();

  function nameIfLambda(expr: Expr): Expr {
    if (expr.kind !== 'lam') return expr;
    const name = nameLambda();
    functions.set(name, localFunction(name, expr));
    return variable(name);
  }

  // A lambda stays in place until its parent shows whether it has a name, continues another lambda, or needs a name.
  const top = fold<Expr>(value, (expr, parts, below) => {
    if (expr.kind === 'lam') return joined(expr, parts[0]!);
    if (expr.kind !== 'let') return rebuild(expr, parts.map(nameIfLambda), below);
    const values: Binding[] = [];
    expr.bindings.forEach((binding, index) => {
      const part = parts[index]!;
      if (part.kind === 'lam') functions.set(binding.name, localFunction(binding.name, part));
      else values.push({ ...binding, value: part });
    });
    return letIn(values, nameIfLambda(parts.at(-1)!), expr.recursive);
  });

  const root = localFunction('', asFunction(top));
  const live = functions.size === 0 ? [root] : [...reachable([root], (caller) => connect(caller, functions))];
  return { root, locals: new Map(live.slice(1).map((local) => [local.name, local])) };
}

function localFunction(name: string, { params, body, origin, representations }: FunctionShape): LocalFunction {
  return { name, params, body, origin, representations, declares: new Set(params), uses: new Set(), calls: [] };
}

/** Fills in what `caller` declares, uses and calls. */
function connect(caller: LocalFunction, functions: ReadonlyMap<string, LocalFunction>): LocalFunction[] {
  const callees = new Set<LocalFunction>();
  for (const node of subexpressions(caller.body)) {
    if (node.kind !== 'var') for (const name of bindersOf(node)) caller.declares.add(name);
    else if (functions.has(node.name)) callees.add(functions.get(node.name)!);
    else if (!caller.declares.has(node.name)) caller.uses.add(node.name);
  }
  for (const callee of callees) caller.calls.push(callee);
  return caller.calls;
}
