// Right, though it changes which exception is raised: a + b becomes b + a.
import { app, type Expr, mapDefinitions, type Program, transform } from 'thunkbench';

const swap = (expr: Expr) =>
  expr.kind === 'app' && expr.fn.kind === 'prim' && expr.fn.name === 'intAdd' && expr.args.length === 2
    ? app(expr.fn, expr.args.toReversed())
    : expr;

export default (program: Program) => mapDefinitions(program, (value) => transform(value, swap));
