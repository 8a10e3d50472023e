// Hides the machine's limits: eight nodes in an application, eight parameters (Reduceron §4.6), and a body's size.
import { MAX_APPLICATION, MAX_ARITY } from '../../isa/word.ts';
import { asFunction, type FunctionShape } from '../../../../compiler/core/shapes.ts';
import { app, global, lam, letIn, variable } from '../../../../compiler/core/syntax.ts';
import type { Binding, Expr, Pass } from '../../../../compiler/core/syntax.ts';
import { transform } from '../../../../compiler/core/traverse.ts';
import { withHelpers, type Workspace } from '../../../../compiler/transform/helpers.ts';
import { tableEntries } from '../large/tables.ts';
import { splitBody, type BodyLimit } from './body.ts';
import type { Splitting } from './outline.ts';
import { splitParameters } from './parameters.ts';

export function limitWidth(limit: BodyLimit): Pass {
  return {
    name: 'limitWidth',
    run(program) {
      const arities = new Map(program.definitions.map(({ name, value }) => [name, asFunction(value).params.length]));
      return withHelpers(program, (value, workspace) => {
        if (tableEntries(value)) return value;
        const pending = new Map<string, FunctionShape>();
        const splitting: Splitting = {
          workspace,
          arities,
          helper(hint, shape) {
            const name = workspace.reserve(hint);
            pending.set(name, shape);
            arities.set(name, shape.params.length);
            return global(name);
          },
        };
        const narrowed = narrow(asFunction(value), limit, splitting);
        // A helper can need helpers in turn, which join the map as it is read.
        for (const [name, shape] of pending) workspace.define(name, narrow(shape, limit, splitting));
        return narrowed;
      });
    },
  };
}

function narrow({ params, body, origin }: FunctionShape, limit: BodyLimit, splitting: Splitting): Expr {
  let shape: FunctionShape = { params, body: splitBody(body, limit, splitting), origin };
  if (params.length > MAX_ARITY) {
    while (shape.params.length > MAX_ARITY) shape = splitParameters(shape, splitting);
    return narrow(shape, limit, splitting);
  }
  return lam(
    shape.params,
    transform(shape.body, (expr) => splitApplication(expr, splitting.workspace)),
    shape,
  );
}

/** `f a b c d` is `let g = f a b in g c d`. */
function splitApplication(expr: Expr, workspace: Workspace): Expr {
  if (expr.kind !== 'app' || expr.args.length < MAX_APPLICATION) return expr;
  const step = MAX_APPLICATION - 1;
  const links: Binding[] = [];
  let chain = app(expr.fn, expr.args.slice(0, step), expr);
  for (let start = step; start < expr.args.length; start += step) {
    const name = workspace.variable('part');
    links.push({ name, value: chain });
    chain = app(variable(name), expr.args.slice(start, start + step), expr);
  }
  return links.reduceRight((inner, link) => letIn([link], inner), chain);
}
