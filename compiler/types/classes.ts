// Class declarations (Report §4.3.1).
import { quote } from '../scope/names.ts';
import type * as Written from '../scope/resolved.ts';
import { ambiguityIn } from './ambiguity.ts';
import type { Checker } from './checker.ts';
import { consequencesOf } from './constraints.ts';
import { kindVariablesOf, type Reader } from './declared-kinds.ts';
import type { ClassInfo } from './environment.ts';
import { defaultEquation } from './families.ts';
import { printPredicate } from './print.ts';
import { bound, forall, hasUnknown, type Predicate, type Type, unknown, variablesOf } from './type.ts';

/** Whether a constraint is on these type variables and no others. */
export function isOnly(vars: readonly string[], { types }: Predicate): boolean {
  const names = variablesOf(types);
  return names.length > 0 && names.every((name) => vars.includes(name));
}

export function declareClass(
  checker: Checker,
  reader: Reader,
  decl: Written.ClassDecl,
  families: readonly Written.FamilyDecl[],
  cyclic: boolean,
): void {
  const { env } = checker;
  const { classes, values, lostInstances } = env.own;
  const { name, params } = decl;
  const context = cyclic ? undefined : reader.context(decl.context);
  if (!context) lostInstances.add('*');
  const supers = context ?? [];
  const inheritsDependencies = consequencesOf(env, supers).some(
    ({ className }) => env.classInfo(className)?.dependencies.length,
  );
  classes.set(name, { ...classes.get(name)!, supers, inheritsDependencies });

  const overloaded = (type: Type): Type =>
    forall([...kindVariablesOf(checker, decl), ...params], [{ className: name, types: params.map(bound) }], type);
  const methods = decl.methods.map((method): ClassInfo['methods'][number] => {
    const written = reader.type(method.type);
    const type =
      hasUnknown([written]) || !isWellFormed(checker, decl, method, overloaded(written), written) ? unknown : written;
    values.set(method.name, type === unknown ? type : overloaded(type));
    const fallback = decl.defaults.find((binding) => binding.name === method.name);
    const defaultType = fallback?.signature && reader.type(fallback.signature);
    return { name: method.name, type, hasDefault: fallback !== undefined, defaultType };
  });
  const defaults = decl.equations.flatMap((equation) => defaultEquation(checker, name, equation) ?? []);
  const associated = families.map((family) => ({
    name: family.name,
    fallback: defaults.find((each) => each.name === family.name),
  }));
  classes.set(name, { ...classes.get(name)!, methods, families: associated });
}

function isWellFormed(
  checker: Checker,
  { params }: Written.ClassDecl,
  method: Written.ClassDecl['methods'][number],
  whole: Type,
  own: Type,
): boolean {
  const subject = `the type of the method ${quote(method.name)}`;
  const absent = ambiguityIn(checker, whole)?.variable;
  if (absent !== undefined) {
    const isMentioned = variablesOf([own]).includes(absent);
    const hint = '\nThe extension AllowAmbiguousTypes permits this.';
    checker.options.report(
      method.type.at,
      `${subject} does not ${isMentioned ? 'settle' : 'mention'} the class's variable ${quote(absent)}${hint}`,
    );
    return false;
  }
  const constrained = own.kind === 'forall' && own.context.find((predicate) => isOnly(params, predicate));
  if (constrained)
    checker.need(
      'ConstrainedClassMethods',
      `${printPredicate(constrained)} in ${subject}, on the class's own variable,`,
      method.type.at,
    );
  return true;
}
