// A small inliner: a call that gives a small function all its arguments is replaced by the function's body.
import {
  app,
  asFunction,
  type Expr,
  globalsOf,
  letIn,
  type Pass,
  type Program,
  prune,
  mapDefinitions,
  size,
  transform,
} from 'thunkbench';

/** The largest body that is copied, in Core nodes. */
const SMALL = 12;

export default { name: 'inline', run: inlineSmallFunctions } satisfies Pass;

function inlineSmallFunctions(program: Program): Program {
  const candidates = new Map(
    program.definitions
      .filter(({ name, value }) => value.kind === 'lam' && size(value.body) <= SMALL && !globalsOf(value).has(name))
      .map(({ name, value }) => [name, asFunction(value)]),
  );

  function inlineCall(expr: Expr): Expr {
    if (expr.kind !== 'app' || expr.fn.kind !== 'global') return expr;
    const callee = candidates.get(expr.fn.name);
    if (callee === undefined || expr.args.length < callee.params.length) return expr;
    // A let shares each argument as the call did, so no work is done twice. It is not recursive, so its names cannot
    // capture a variable of an argument.
    const bindings = callee.params.map((name, index) => ({ name, value: expr.args[index]! }));
    return app(letIn(bindings, callee.body), expr.args.slice(bindings.length));
  }

  // `transform` works upwards and does not look inside what it has put in, so mutual recursion cannot make it loop.
  return prune(mapDefinitions(program, (value) => transform(value, inlineCall)));
}
