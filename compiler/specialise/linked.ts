// All the modules of a program as one table, with the dictionaries that no module declares.
import { listType, tupleSize, tupleType } from '../core/builtin.ts';
import {
  app,
  type DataType,
  type Definition,
  type Expr,
  global,
  int,
  lam,
  type Representation,
  string,
  variable,
} from '../core/syntax.ts';
import type { CoreModule, Dictionary } from '../desugar/index.ts';
import { knownTypes, knownValues } from '../known.ts';
import { forcedDataType } from '../types/force.ts';
import type { ClassLayout } from '../types/index.ts';
import type { Representations } from '../types/representations.ts';
import { DICTIONARY } from '../types/terms.ts';
import { literalSubject, typeableApplication, typeableSubject } from '../types/typeable.ts';

export interface Selector {
  readonly layout: ClassLayout;
  readonly index: number;
}

export class Linked {
  readonly definitions = new Map<string, Definition>();
  readonly selectors = new Map<string, Selector>();
  readonly classes = new Map<string, ClassLayout>();
  /** The definitions that give way to what they name, if they are no more than another name for it. */
  readonly transparent = new Set<string>();
  /** The user has `unsafeCoerce`, or has asked for the `Typeable` dictionary of a type that may be a number. */
  mayCastNumbers = false;
  /** For each definition and instance, what the type checker found in its module. */
  readonly representations = new Map<string, Representations>();
  private readonly dictionaries = new Map<string, Dictionary>();
  private readonly types = new Map<string, DataType>();
  private readonly typesByConstructor = new Map<string, DataType>();

  constructor(library: readonly CoreModule[], users: readonly CoreModule[]) {
    for (const { definitions } of library) for (const { name } of definitions) this.transparent.add(name);
    this.addType(listType);
    for (const module of [...library, ...users]) {
      for (const definition of module.definitions) this.definitions.set(definition.name, definition);
      for (const dictionary of module.dictionaries) this.addDictionary(dictionary);
      for (const { name } of [...module.definitions, ...module.dictionaries])
        this.representations.set(name, module.representations);
      this.mayCastNumbers ||= module.castsNumbers === true;
      for (const type of module.types) this.addType(type);
      for (const layout of module.classes) {
        this.classes.set(layout.name, layout);
        layout.selectors.forEach((name, index) => this.selectors.set(name, { layout, index }));
      }
    }
  }

  dictionary(name: string): Dictionary | undefined {
    return this.dictionaries.get(name) ?? this.synthesise(name);
  }

  /** Of the type that the instance is for. */
  representationAt({ name }: Dictionary): Representation | undefined {
    return this.representations.get(name)?.known.get(name);
  }

  typeOfConstructor(name: string): DataType {
    return this.typesByConstructor.get(name) ?? this.dataType(name);
  }

  private dataType(name: string): DataType {
    return this.types.get(name) ?? this.addType(tupleType(tupleSize(name)!));
  }

  private addType(type: DataType): DataType {
    this.types.set(type.name, type);
    for (const { name } of type.constructors) this.typesByConstructor.set(name, type);
    return type;
  }

  private addDictionary(dictionary: Dictionary): Dictionary {
    this.dictionaries.set(dictionary.name, dictionary);
    for (const field of dictionary.fields) {
      const method = field.kind === 'app' ? field.fn : field;
      if (method.kind === 'global') this.transparent.add(method.name);
    }
    return dictionary;
  }

  private synthesise(name: string): Dictionary | undefined {
    const forced = forcedDataType(name);
    if (forced !== undefined) return this.withMethod(name, knownTypes.Force, [], seqByCase(this.dataType(forced)));
    const literal = literalSubject(name);
    if (typeof literal === 'string') return this.withMethod(name, knownTypes.KnownSymbol, [], string(literal));
    if (literal !== undefined)
      return this.withMethod(name, knownTypes.KnownNat, [], app(global(knownValues.integerFromInt), [int(literal)]));
    const described = typeableSubject(name);
    if (described !== undefined) {
      this.mayCastNumbers ||= !this.types.has(described) && tupleSize(described) === undefined;
      return this.withMethod(
        name,
        knownTypes.Typeable,
        [],
        app(global(knownValues.typeConstructor), [string(described)]),
      );
    }
    if (name !== typeableApplication) return undefined;
    const params = [`${DICTIONARY}_1`, `${DICTIONARY}_2`];
    const parts = params.map((param) => app(global(knownValues.typeRepOf), [variable(param)]));
    return this.withMethod(name, knownTypes.Typeable, params, app(global(knownValues.typeApplication), parts));
  }

  private withMethod(name: string, className: string, params: readonly string[], body: Expr): Dictionary {
    const method = `${name}@method`;
    this.definitions.set(method, {
      name: method,
      origin: this.classes.get(className)!.selectors[0]!,
      value: lam(params, body),
    });
    return this.addDictionary({ name, className, params, fields: [app(global(method), params.map(variable))] });
  }
}

function seqByCase({ constructors }: DataType): Expr {
  const alts = constructors.map(({ name, arity }) => ({
    con: name,
    vars: Array.from({ length: arity }, (_, i) => `field_${i}`),
    body: variable('b'),
  }));
  return lam(['a', 'b'], { kind: 'case', scrutinee: variable('a'), alts });
}
