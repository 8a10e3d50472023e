// What is known of every top-level entity. Names are unique across modules, so one table serves a whole compilation.
import { CONS, NIL, tupleSize } from '../core/builtin.ts';
import { EQUALITY, knownTypes, STAR } from '../known.ts';
import { isGlobal, sourceName } from '../scope/names.ts';
import type { ConstructorDecl } from '../scope/resolved.ts';
import type { Overlap, Role } from '../syntax/ast.ts';
import { match } from './match.ts';
import {
  apply,
  ARROW,
  bound,
  con,
  constraintKind,
  forall,
  functionOf,
  type Kind,
  listOf,
  type Predicate,
  spine,
  star,
  type Type,
  unknown,
} from './type.ts';

export interface TypeInfo {
  readonly kind: Kind;
  readonly params: readonly string[];
  readonly constructors: readonly string[];
  readonly synonymOf?: Type;
  readonly family?: 'open' | 'closed' | 'data';
  /** The class that a family is declared in. */
  readonly owner?: string;
  /** Those that an annotation gives. */
  readonly roles?: readonly (Role | undefined)[];
}

/** For an instance of a data family, `result` is the type that has its constructors. */
export interface FamilyEquation {
  readonly name: string;
  readonly args: readonly Type[];
  readonly result: Type;
}

export interface ConstructorInfo extends Pick<ConstructorDecl, 'name' | 'form' | 'precedence' | 'associativity'> {
  readonly typeName: string;
  /** As an expression. */
  readonly type: Type;
  /** As a pattern, it matches a `result`, whose variables are `params`, and brings in `existentials` and `context`. */
  readonly result: Type;
  readonly params: readonly string[];
  readonly existentials: readonly string[];
  readonly isNewtype: boolean;
  readonly context: readonly Predicate[];
  /** What the context of its `data` declaration asks of every use. No dictionary is stored for these. */
  readonly demands?: readonly Predicate[];
  readonly fields: readonly { readonly label?: string; readonly strict: boolean; readonly type: Type }[];
}

export interface ClassInfo {
  readonly name: string;
  readonly params: readonly string[];
  readonly supers: readonly Predicate[];
  readonly dependencies: readonly { readonly from: readonly number[]; readonly to: readonly number[] }[];
  readonly inheritsDependencies?: boolean;
  readonly families: readonly { readonly name: string; readonly fallback?: FamilyEquation }[];
  /** Each type leaves the class's parameters free. */
  readonly methods: readonly {
    readonly name: string;
    readonly type: Type;
    readonly hasDefault: boolean;
    readonly defaultType?: Type;
  }[];
}

export interface Instance {
  /** Of its dictionary. */
  readonly name: string;
  readonly vars: readonly string[];
  readonly context: readonly Predicate[];
  readonly head: Predicate;
  readonly overlap?: Overlap;
  /** For a newtype that shares the dictionary of the type that it wraps. */
  readonly via?: Type;
}

/** What a module defines, as plain data that can be stored. */
export interface Interface {
  readonly values: Map<string, Type>;
  readonly constructors: Map<string, ConstructorInfo>;
  /** The type that each field belongs to. */
  readonly fields: Map<string, string>;
  readonly types: Map<string, TypeInfo>;
  readonly classes: Map<string, ClassInfo>;
  readonly instances: Map<string, Instance>;
  /** By family. */
  readonly equations: Map<string, FamilyEquation[]>;
  /** The families of which a reported mistake has hidden an equation. */
  readonly lostEquations: Set<string>;
  /** See `Module.lostInstances`. */
  readonly lostInstances: Set<string>;
}

export function emptyInterface(): Interface {
  const tables = {
    values: new Map(),
    constructors: new Map(),
    fields: new Map(),
    types: new Map(),
    classes: new Map(),
  };
  return { ...tables, instances: new Map(), equations: new Map(), lostEquations: new Set(), lostInstances: new Set() };
}

/** The view from one module: what it defines, and what the modules that it imports, at any distance, define. */
export class Environment {
  readonly own = emptyInterface();
  /** By class, and then by the constructor of the first type. */
  private readonly instances = new Map<string, Map<string | undefined, Instance[]>>();
  private readonly equations = new Map<string, readonly FamilyEquation[]>();
  private readonly withOverlap = new Set<string>();
  private readonly all: readonly Interface[];
  private readonly homes = new Map<string, Interface>();

  constructor(imported: readonly Interface[]) {
    this.all = [this.own, ...imported];
    for (const { instances } of imported) for (const instance of instances.values()) this.index(instance);
  }

  value(name: string): Type | undefined {
    return this.find('values', name)?.values.get(name);
  }

  classInfo(name: string): ClassInfo | undefined {
    return this.find('classes', name)?.classes.get(name);
  }

  typeOfField(name: string): string | undefined {
    return this.find('fields', name)?.fields.get(name);
  }

  typeInfo(name: string): TypeInfo {
    if (name.startsWith("'")) return { kind: this.promotedKind(name.slice(1)), params: [], constructors: [] };
    return this.find('types', name)?.types.get(name) ?? builtInType(name);
  }

  constructorInfo(name: string): ConstructorInfo {
    return this.find('constructors', name)?.constructors.get(name) ?? builtInConstructor(name);
  }

  constructorsOf(typeName: string): ConstructorInfo[] {
    return this.typeInfo(typeName).constructors.map((name) => this.constructorInfo(name));
  }

  /** The constructors of a type, which may be an instance of a data family and may lack its last arguments. */
  constructorsAt(type: Type): ConstructorInfo[] {
    const { head, args } = spine(type);
    if (head.kind !== 'con') return [];
    if (this.typeInfo(head.name).family !== 'data') return this.constructorsOf(head.name);
    const [found, rival] = this.equationsOf(head.name).filter((equation) =>
      match(equation.args.slice(0, args.length), args),
    );
    return found && !rival ? this.constructorsAt(found.result) : [];
  }

  equationsOf(family: string): readonly FamilyEquation[] {
    if (!this.equations.has(family))
      this.equations.set(
        family,
        this.all.flatMap(({ equations }) => equations.get(family) ?? []),
      );
    return this.equations.get(family)!;
  }

  addEquation(equation: FamilyEquation): void {
    const { name } = equation;
    this.own.equations.set(name, [...(this.own.equations.get(name) ?? []), equation]);
    this.equations.delete(name);
  }

  hasLostEquationOf(family: string): boolean {
    return this.own.lostEquations.has(family) || this.own.lostEquations.has('*');
  }

  hasOverlapPragma(className: string): boolean {
    return this.withOverlap.has(className);
  }

  /** With `subject`, leaves out those whose first type has another constructor. */
  instancesOf(className: string, subject?: Type): readonly Instance[] {
    const groups = this.instances.get(className);
    const key = subject && constructorOf(subject);
    if (key === undefined) return [...(groups?.values() ?? [])].flat();
    return [...(groups?.get(key) ?? []), ...(groups?.get(undefined) ?? [])];
  }

  /** Adds an instance of this module, in the place of any of the same name. */
  addInstance(instance: Instance): void {
    this.own.instances.set(instance.name, instance);
    this.index(instance);
  }

  mayHaveLostInstanceOf(className: string): boolean {
    return this.all.some(({ lostInstances }) => lostInstances.has('*') || lostInstances.has(sourceName(className)));
  }

  /** A constructor that is used as a type in its own group of declarations has no type yet. */
  private promotedKind(constructor: string): Kind {
    const isKnown = this.find('constructors', constructor)?.constructors.has(constructor) || !isGlobal(constructor);
    return isKnown ? this.constructorInfo(constructor).type : unknown;
  }

  private index(instance: Instance): void {
    const { className, types } = instance.head;
    if (instance.overlap) this.withOverlap.add(className);
    const groups = this.instances.get(className) ?? new Map<string | undefined, Instance[]>();
    const key = types[0] && constructorOf(types[0]);
    const others = groups.get(key)?.filter(({ name }) => name !== instance.name) ?? [];
    this.instances.set(className, groups.set(key, [...others, instance]));
  }

  private find(table: 'values' | 'constructors' | 'fields' | 'types' | 'classes', name: string): Interface | undefined {
    if (!this.homes.has(name) && !isGlobal(name)) return undefined;
    const home = this.homes.get(name) ?? this.all.find((candidate) => candidate[table].has(name));
    if (home) this.homes.set(name, home);
    return home;
  }
}

function constructorOf(type: Type): string | undefined {
  const { head } = spine(type);
  return head.kind === 'con' ? head.name : undefined;
}

export function superclassSelector(className: string, index: number): string {
  return `${className}@super${index + 1}`;
}

function parameters(count: number): string[] {
  return Array.from({ length: count }, (_, i) => `a_${i}`);
}

function builtInType(name: string): TypeInfo {
  const plain = { params: [], constructors: [] };
  if (name === STAR) return { ...plain, kind: star };
  if (/^["\d]/.test(name)) return { ...plain, kind: con(name.startsWith('"') ? knownTypes.Symbol : knownTypes.Nat) };
  if (name === EQUALITY)
    return { ...plain, kind: forall(['k'], [], functionOf([bound('k'), bound('k')], constraintKind)) };
  const arity = name === NIL ? 1 : name === ARROW ? 2 : tupleSize(name);
  if (arity === undefined) return { kind: unknown, params: [], constructors: [], synonymOf: unknown };
  const params = parameters(arity);
  const constructors = name === NIL ? [NIL, CONS] : name === ARROW ? [] : [name];
  return {
    kind: functionOf(
      params.map(() => star),
      star,
    ),
    params,
    constructors,
  };
}

function builtInConstructor(name: string): ConstructorInfo {
  const size = tupleSize(name);
  const params = parameters(size ?? 1);
  const vars = params.map(bound);
  const types = name === CONS ? [vars[0]!, listOf(vars[0]!)] : name === NIL ? [] : vars;
  const typeName = size === undefined ? NIL : name;
  const result = apply(con(typeName), vars);
  return {
    name,
    typeName,
    type: forall(params, [], functionOf(types, result)),
    result,
    params,
    isNewtype: false,
    form: name === CONS ? 'infix' : 'prefix',
    precedence: 5,
    associativity: 'right',
    existentials: [],
    context: [],
    fields: types.map((type) => ({ strict: false, type })),
  };
}
