// What is known of every top-level entity. Names are unique across modules, so one table serves a whole compilation.
import { CONS, NIL, tupleSize } from '../core/builtin.ts';
import { sourceName } from '../scope/names.ts';
import type { ConstructorDecl } from '../scope/resolved.ts';
import {
  apply,
  ARROW,
  bound,
  con,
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
}

export interface ConstructorInfo extends Pick<ConstructorDecl, 'name' | 'form' | 'precedence' | 'existentials'> {
  readonly typeName: string;
  readonly params: readonly string[];
  readonly isNewtype: boolean;
  readonly context: readonly Predicate[];
  /** What the context of its `data` declaration asks of every use. No dictionary is stored for these. */
  readonly demands?: readonly Predicate[];
  readonly fields: readonly { readonly label?: string; readonly strict: boolean; readonly type: Type }[];
}

export interface ClassInfo {
  readonly name: string;
  readonly params: readonly string[];
  readonly kinds: readonly Kind[];
  readonly supers: readonly Predicate[];
  readonly dependencies: readonly { readonly from: readonly number[]; readonly to: readonly number[] }[];
  /** Each type leaves the class's parameters free. */
  readonly methods: readonly { readonly name: string; readonly type: Type; readonly hasDefault: boolean }[];
}

export interface Instance {
  /** Of its dictionary. */
  readonly name: string;
  readonly vars: readonly string[];
  readonly context: readonly Predicate[];
  readonly head: Predicate;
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
  return { ...tables, instances: new Map(), lostInstances: new Set() };
}

/** The view from one module: what it defines, and what the modules that it imports, at any distance, define. */
export class Environment {
  readonly own = emptyInterface();
  /** By class, and then by the constructor of the first type. */
  private readonly instances = new Map<string, Map<string | undefined, Instance[]>>();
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
    return this.find('types', name)?.types.get(name) ?? builtInType(name);
  }

  constructorInfo(name: string): ConstructorInfo {
    return this.find('constructors', name)?.constructors.get(name) ?? builtInConstructor(name);
  }

  constructorsOf(typeName: string): ConstructorInfo[] {
    return this.typeInfo(typeName).constructors.map((name) => this.constructorInfo(name));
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

  private index(instance: Instance): void {
    const { className, types } = instance.head;
    const groups = this.instances.get(className) ?? new Map<string | undefined, Instance[]>();
    const key = constructorOf(types[0]!);
    const others = groups.get(key)?.filter(({ name }) => name !== instance.name) ?? [];
    this.instances.set(className, groups.set(key, [...others, instance]));
  }

  private find(table: 'values' | 'constructors' | 'fields' | 'types' | 'classes', name: string): Interface | undefined {
    const home = this.homes.get(name) ?? this.all.find((candidate) => candidate[table].has(name));
    if (home) this.homes.set(name, home);
    return home;
  }
}

function constructorOf(type: Type): string | undefined {
  const { head } = spine(type);
  return head.kind === 'con' ? head.name : undefined;
}

export function constructorResult({ typeName, params }: ConstructorInfo): Type {
  return apply(con(typeName), params.map(bound));
}

export function constructorType(info: ConstructorInfo): Type {
  const fields = info.fields.map(({ type }) => type);
  return forall([...info.params, ...info.existentials], info.context, functionOf(fields, constructorResult(info)));
}

export function superclassSelector(className: string, index: number): string {
  return `${className}@super${index + 1}`;
}

function parameters(count: number): string[] {
  return Array.from({ length: count }, (_, i) => `a_${i}`);
}

function builtInType(name: string): TypeInfo {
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
  return {
    name,
    typeName: size === undefined ? NIL : name,
    params,
    isNewtype: false,
    form: name === CONS ? 'infix' : 'prefix',
    precedence: 5,
    existentials: [],
    context: [],
    fields: types.map((type) => ({ strict: false, type })),
  };
}
