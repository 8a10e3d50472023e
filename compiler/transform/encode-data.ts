// Constructors and cases become functions (Reduceron §2.2).
import { boolType } from '../core/builtin.ts';
import { constructorsOf, type ConstructorInfo } from '../core/constructors.ts';
import { numbered } from '../core/names.ts';
import { isAtom } from '../core/shapes.ts';
import { app, global, lam, letIn, variable } from '../core/syntax.ts';
import type { Binding, Case, Constructor, DataType, Definition, Expr, Pass } from '../core/syntax.ts';
import { transform } from '../core/traverse.ts';
import { withHelpers, type Workspace } from './helpers.ts';

/** The name of the function that stands for a constructor. */
export function constructorFunction(constructor: string): string {
  return `<${constructor}>`;
}

/** `required` names the constructors that the machine needs, whether or not the program mentions them. */
export function encodeData(required: readonly string[]): Pass {
  return {
    name: 'encodeData',
    run(program) {
      const constructors = constructorsOf(program);
      const used = new Set(required);
      const encoded = withHelpers(program, (value, workspace) =>
        transform(value, (expr) => {
          if (expr.kind === 'case') return encodeCase(expr, constructors.get(expr.alts[0]!.con)!.type, workspace);
          if (expr.kind !== 'con') return expr;
          used.add(expr.name);
          return global(constructorFunction(expr.name));
        }),
      );
      const functions = [...used].map((name) => encodeConstructor(constructors.get(name)!));
      return { ...encoded, types: [], definitions: [...functions, ...encoded.definitions] };
    },
  };
}

/** As declared, except that `True` takes the first continuation, as it does in Figure 2. */
function continuationOrder({ name, constructors }: DataType): readonly Constructor[] {
  return name === boolType.name ? constructors.toReversed() : constructors;
}

/** `c_i v_1 … v_k w_1 … w_n = w_i v_1 … v_k` */
function encodeConstructor({ name, arity, type }: ConstructorInfo): Definition {
  const fields = numbered('v', arity);
  const continuations = numbered('w', type.constructors.length);
  const own = continuations[continuationOrder(type).findIndex((constructor) => constructor.name === name)]!;
  const value = lam([...fields, ...continuations], app(variable(own), fields.map(variable)));
  return { name: constructorFunction(name), value, origin: name };
}

/** `case e of { c_1 vs -> e_1; … }` is `e (\vs -> e_1) …`. */
function encodeCase(expr: Case, type: DataType, workspace: Workspace): Expr {
  const { scrutinee, alts, fallback, origin } = expr;
  const listed = new Map(
    alts.map(({ con, vars, body, representations }) => [con, lam(vars, body, { origin, representations })]),
  );
  const missing = type.constructors.filter(({ name }) => !listed.has(name));
  const bindings: Binding[] = [];

  /** What several constructors use is bound once, or nested defaults would make the code grow exponentially. */
  function share(value: Expr, users: number): Expr {
    if (users === 1 || isAtom(value)) return value;
    const name = workspace.variable('default');
    bindings.push({ name, value });
    return variable(name);
  }

  const arities = [...new Set(missing.map(({ arity }) => arity))];
  const otherwise = fallback && share(fallback, arities.length);
  const defaults = new Map(
    arities.map((arity) => {
      const ignored = numbered('_', arity).map(workspace.variable);
      const users = missing.filter((constructor) => constructor.arity === arity).length;
      return [arity, share(lam(ignored, otherwise!, expr), users)];
    }),
  );
  const continuations = continuationOrder(type).map(({ name, arity }) => listed.get(name) ?? defaults.get(arity)!);
  return bindings.reduceRight((inner, binding) => letIn([binding], inner), app(scrutinee, continuations, expr));
}
