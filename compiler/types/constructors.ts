// Constructors and their fields (Report §4.2.1). One of a GADT becomes an ordinary one with equalities in its context.
import { EQUALITY } from '../known.ts';
import { quote } from '../scope/names.ts';
import type * as Written from '../scope/resolved.ts';
import type { Checker } from './checker.ts';
import { isOnly } from './classes.ts';
import { kindVariablesOf, type Reader } from './declared-kinds.ts';
import type { ConstructorInfo } from './environment.ts';
import { match } from './match.ts';
import { printType } from './print.ts';
import {
  bound,
  forall,
  functionOf,
  hasUnknown,
  isPolymorphic,
  mentions,
  type Predicate,
  prune,
  spine,
  substitute,
  type Type,
  unknown,
  variablesOf,
} from './type.ts';
import { isUnlifted } from './unlifted.ts';

type Shape = Pick<ConstructorInfo, 'params' | 'existentials' | 'context' | 'result'>;

/** `template` is the type that is being declared, applied to its variables. */
export function declareConstructors(checker: Checker, reader: Reader, decl: Written.DataDecl, template: Type): void {
  const { name: typeName, isNewtype } = decl;
  const { report } = checker.options;
  const params = variablesOf([template]);
  const declared = reader.context(decl.context) ?? [];
  const selectors = new Map<string, { result: Type; type: Type }>();
  for (const written of decl.constructors) {
    const { at, name, form, precedence, associativity, vars } = written;
    const fields = written.fields.map((field) => {
      const type = reader.type(field.type);
      return { ...field, type, strict: field.strict || (isUnlifted(type) && !isNewtype) };
    });
    const context = reader.context(written.context) ?? [];
    const result = written.result ? reader.type(written.result) : template;
    const shape = written.result
      ? refined(checker, written, template, result, context)
      : { params, existentials: vars, context, result };
    if (isNewtype && shape.existentials.length + shape.context.length > 0)
      report(at, `the constructor ${quote(name)} of a newtype cannot have a context, hide a type or refine its result`);

    const used = params.filter((param) => fields.some(({ type }) => mentions(type, param)));
    const quantified = written.result ? vars : [...kindVariablesOf(checker, decl), ...params, ...vars];
    const type = forall(
      quantified,
      context,
      functionOf(
        fields.map((field) => field.type),
        result,
      ),
    );
    const demands = declared.filter((predicate) => isOnly(used, predicate));
    checker.env.own.constructors.set(name, {
      name,
      form,
      precedence,
      associativity,
      typeName,
      isNewtype,
      ...shape,
      demands,
      fields,
      type,
    });

    for (const { label, type: own } of fields) {
      if (label === undefined) continue;
      const earlier = selectors.get(label) ?? { result, type: own };
      const [before, now] = [
        [earlier.result, earlier.type],
        [result, own],
      ];
      const isComparable = !hasUnknown([...before, ...now]) && !isPolymorphic(own);
      const differs = isComparable && !(match(before, now) && match(now, before));
      if (differs)
        report(at, `the field ${quote(label)} has type ${printType(own)} here, but ${printType(earlier.type)} before`);
      selectors.set(label, differs ? { result, type: unknown } : earlier);
    }
  }

  for (const [label, { result, type }] of selectors) {
    checker.env.own.fields.set(label, typeName);
    const known = variablesOf([result]);
    // A field whose type is hidden has no selector.
    if (variablesOf([type]).every((name) => known.includes(name)) || hasUnknown([result]))
      checker.env.own.values.set(label, forall(known, [], functionOf([result], type)));
  }
}

/** Where the result has a variable of its own, that is a parameter. Anything else there becomes an equality. */
function refined(
  checker: Checker,
  { at, name, vars }: Written.ConstructorDecl,
  template: Type,
  result: Type,
  context: readonly Predicate[],
): Shape {
  const chosen = hasUnknown([result]) ? undefined : match([template], [result]);
  if (!chosen) {
    const head = printType(spine(template).head);
    if (!hasUnknown([result]))
      checker.options.report(
        at,
        `the constructor ${quote(name)} must give the type ${head}, but gives ${printType(result)}`,
      );
    return { params: vars, existentials: [], context, result: unknown };
  }
  const params: string[] = [];
  const equalities: Predicate[] = [];
  const renaming = new Map<string, Type>();
  for (const [param, type] of chosen) {
    const found = prune(type);
    const isFirst = found.kind === 'bound' && !params.includes(found.name);
    params.push(isFirst ? found.name : param);
    if (isFirst) renaming.set(param, found);
    else equalities.push({ className: EQUALITY, types: [bound(param), type] });
  }
  const existentials = vars.filter((each) => !params.includes(each));
  if (equalities.length + existentials.length + context.length > 0 && !checker.has('ExistentialQuantification'))
    checker.need('GADTs', 'a constructor with a context, a hidden type or a refined result', at);
  return { params, existentials, context: [...equalities, ...context], result: substitute(template, renaming) };
}
