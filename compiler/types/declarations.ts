// Data types, synonyms and classes: from their declarations to the environment (Report §4.2, §4.3.1).
import { stronglyConnected } from '../core/graph.ts';
import { quote } from '../scope/names.ts';
import type * as Written from '../scope/resolved.ts';
import type { Checker } from './checker.ts';
import { type ConstructorInfo, constructorResult } from './environment.ts';
import { printPredicate, printType } from './print.ts';
import {
  bound,
  follow,
  forall,
  functionOf,
  hasUnknown,
  type Kind,
  leavesOf,
  mapLeaves,
  mentions,
  meta,
  type Predicate,
  sameType,
  star,
  type Type,
  unknown,
} from './type.ts';
import { checkConstraintKinds, checkKind, convert, convertConstraint, defaultKinds, introduce } from './written.ts';

type Part = Written.Type | Written.Constraint;

export function declareTypes(checker: Checker, decls: readonly Written.TypeDecl[]): void {
  const byName = new Map(decls.map((decl) => [decl.name, decl]));
  const uses = (decl: Written.TypeDecl): Written.TypeDecl[] =>
    partsOf(decl)
      .flatMap(namesIn)
      .flatMap((name) => byName.get(name) ?? []);
  for (const group of stronglyConnected(decls, uses)) {
    const faulty = inferKinds(checker, group);
    const declarer = new Declarer(checker, faulty);
    const synonyms = group.filter((decl) => decl.kind === 'synonym');
    for (const { decl, cyclic } of inOrder(
      checker,
      synonyms,
      (synonym) => namesIn(synonym.type),
      'is defined in terms of itself',
    )) {
      declarer.synonym(decl, cyclic);
    }
    const classes = group.filter((decl) => decl.kind === 'class');
    for (const { decl, cyclic } of inOrder(
      checker,
      classes,
      ({ context }) => context.map((c) => c.className),
      'is its own superclass',
    )) {
      declarer.class(decl, cyclic);
    }
    for (const decl of group) if (decl.kind === 'data') declarer.data(decl);
  }
}

function partsOf(decl: Written.TypeDecl): Part[] {
  switch (decl.kind) {
    case 'synonym':
      return [decl.type];
    case 'class':
      return [...decl.context, ...new Set(decl.methods.map(({ type }) => type))];
    case 'data':
      return [
        ...decl.context,
        ...decl.constructors.flatMap((c) => [...c.context, ...c.fields.map(({ type }) => type)]),
      ];
  }
}

function namesIn(part: Part): string[] {
  if ('className' in part) return [part.className, ...part.types.flatMap(namesIn)];
  if (part.kind === 'app') return [...namesIn(part.fn), ...namesIn(part.arg)];
  if (part.kind === 'forall') return [...part.context, part.body].flatMap(namesIn);
  return part.kind === 'con' ? [part.name] : [];
}

/** Sorts declarations that must not be recursive, and reports each cycle once. */
function inOrder<Decl extends Written.TypeDecl>(
  checker: Checker,
  decls: readonly Decl[],
  uses: (decl: Decl) => readonly string[],
  complaint: string,
): { decl: Decl; cyclic: boolean }[] {
  const components = stronglyConnected(decls, (decl) => decls.filter(({ name }) => uses(decl).includes(name)));
  return components.flatMap((component) => {
    const first = decls.find((decl) => component.includes(decl))!;
    const cyclic = component.length > 1 || uses(first).includes(first.name);
    if (cyclic) checker.options.report(first.at, `${quote(first.name)} ${complaint}`);
    return component.map((decl) => ({ decl, cyclic }));
  });
}

/** Enters the kinds of a group of mutually recursive declarations, and gives the parts whose kinds are wrong. */
function inferKinds(checker: Checker, group: readonly Written.TypeDecl[]): Set<Part> {
  const { types, classes } = checker.env.own;
  const enter = (decl: Written.TypeDecl, kinds: readonly Kind[], result: Kind): void => {
    const { name, params } = decl;
    const constructors = decl.kind === 'data' ? decl.constructors.map((constructor) => constructor.name) : [];
    if (decl.kind === 'class') classes.set(name, { name, params, kinds, supers: [], dependencies: decl.dependencies, methods: [] });
    else types.set(name, { kind: functionOf(kinds, result), params, constructors });
  };
  const heads = group.map((decl) => ({
    decl,
    kinds: introduce(checker, decl.params),
    result: decl.kind === 'synonym' ? meta(0) : star,
  }));
  for (const { decl, kinds, result } of heads) enter(decl, kinds, result);

  const faulty = new Set<Part>();
  for (const { decl, result } of heads) {
    if (decl.kind === 'data') for (const { existentials } of decl.constructors) introduce(checker, existentials);
    const unit = { failed: false, tainted: false };
    for (const part of partsOf(decl)) {
      const check = (): true => {
        if ('className' in part) checkConstraintKinds(checker, part);
        else checkKind(checker, part, result);
        return true;
      };
      if (!checker.recovering(part.at, check, unit)) faulty.add(part);
    }
  }

  for (const { decl, kinds, result } of heads) {
    // A mistake may have left a kind unconstrained, which then proves nothing about its uses.
    if (partsOf(decl).some((part) => faulty.has(part)))
      enter(
        decl,
        kinds.map(() => unknown),
        follow(result) === star ? star : unknown,
      );
    else {
      defaultKinds([...kinds, result]);
      enter(decl, kinds.map(solved), solved(result));
    }
  }
  return faulty;
}

function solved(kind: Kind): Kind {
  return mapLeaves(kind, (leaf) => leaf);
}

/** Whether a constraint is on these type variables and no others. */
function isOnly(vars: readonly string[], { types }: Predicate): boolean {
  const names = leavesOf(types).flatMap((leaf) => (leaf.kind === 'bound' ? [leaf.name] : []));
  return names.length > 0 && names.every((name) => vars.includes(name));
}

class Declarer {
  constructor(
    private readonly checker: Checker,
    private readonly faulty: ReadonlySet<Part>,
  ) {}

  synonym({ name, type }: Written.SynonymDecl, cyclic: boolean): void {
    const { types } = this.checker.env.own;
    const synonymOf = cyclic ? unknown : this.type(type);
    types.set(name, { ...types.get(name)!, ...(synonymOf === unknown && { kind: unknown }), synonymOf });
  }

  class(decl: Written.ClassDecl, cyclic: boolean): void {
    const { classes, values, lostInstances } = this.checker.env.own;
    const { name, params } = decl;
    const supers = cyclic ? [] : this.context(decl.context);
    if (supers.length < decl.context.length) lostInstances.add('*');
    const methods = decl.methods.map((method) => {
      let type = this.type(method.type);
      const absent = decl.dependencies.length > 0 ? undefined : params.find((param) => !mentions(type, param));
      if (absent !== undefined && !hasUnknown([type])) {
        const problem = `the type of the method ${quote(method.name)} does not mention the class's variable ${quote(absent)}`;
        this.checker.options.report(method.type.at, problem);
      }
      if (absent !== undefined || hasUnknown([type])) type = unknown;
      const own = type.kind === 'forall' && type.context.find((predicate) => isOnly(params, predicate));
      if (own && !this.checker.options.extensions.has('ConstrainedClassMethods')) {
        const problem = `the type of the method ${quote(method.name)} cannot constrain the class's own variable`;
        this.checker.options.report(method.type.at, `${problem}, as ${printPredicate(own)} does`);
      }
      values.set(
        method.name,
        type === unknown ? type : forall(params, [{ className: name, types: params.map(bound) }], type),
      );
      return { name: method.name, type, hasDefault: decl.defaults.some((binding) => binding.name === method.name) };
    });
    classes.set(name, { ...classes.get(name)!, supers, methods });
  }

  data(decl: Written.DataDecl): void {
    const { constructors, fields: owners, values } = this.checker.env.own;
    const { name: typeName, params, isNewtype } = decl;
    const fieldTypes = new Map<string, Type>();
    const declared = this.context(decl.context);
    for (const { at, context, fields: written, ...constructor } of decl.constructors) {
      const fields = written.map((field) => ({ ...field, type: this.type(field.type) }));
      const used = params.filter((param) => fields.some(({ type }) => mentions(type, param)));
      const info: ConstructorInfo = {
        ...constructor,
        typeName,
        params,
        isNewtype,
        context: this.context(context),
        demands: declared.filter((predicate) => isOnly(used, predicate)),
        fields,
      };
      constructors.set(info.name, info);

      for (const { label, type } of fields) {
        if (label === undefined) continue;
        const earlier = fieldTypes.get(label) ?? type;
        const differs = earlier !== type && !sameType(earlier, type) && !hasUnknown([earlier, type]);
        if (differs)
          this.checker.options.report(
            at,
            `the field ${quote(label)} has type ${printType(type)} here, but ${printType(earlier)} before`,
          );
        fieldTypes.set(label, differs ? unknown : earlier);
        owners.set(label, typeName);
        values.set(label, forall(params, [], functionOf([constructorResult(info)], fieldTypes.get(label)!)));
      }
    }
  }

  private type(type: Written.Type): Type {
    return this.part(type, () => convert(this.checker, type)) ?? unknown;
  }

  private context(context: readonly Written.Constraint[]): Predicate[] {
    return context.flatMap(
      (constraint) => this.part(constraint, () => convertConstraint(this.checker, constraint)) ?? [],
    );
  }

  private part<Result>(part: Part, meaning: () => Result): Result | undefined {
    return this.faulty.has(part) ? undefined : this.checker.recovering(part.at, meaning);
  }
}
