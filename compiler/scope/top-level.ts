// The top-level names in scope in one module: its own and those that it imports.
import { CONS } from '../core/builtin.ts';
import { EQUALITY, unboxedTuple } from '../known.ts';
import type { Report } from '../source/diagnostic.ts';
import { didYouMean } from '../source/spelling.ts';
import type { Name } from '../syntax/ast.ts';
import type { Entity, Namespace } from './entities.ts';
import { isConstructorName, moduleOf } from './names.ts';

export function spelling({ qualifier, text }: Pick<Name, 'qualifier' | 'text'>): string {
  return qualifier === undefined ? text : `${qualifier}.${text}`;
}

function builtIn(namespace: Namespace, text: string): Entity | undefined {
  if (text === CONS && namespace === 'values')
    return { name: text, kind: 'constructor', fixity: { associativity: 'right', precedence: 5 } };
  if (text === EQUALITY && namespace === 'types')
    return { name: text, kind: 'class', fixity: { associativity: 'none', precedence: 4 } };
  if (!/^[([]|^->$/.test(text)) return undefined;
  return {
    name: text.startsWith('(#') ? unboxedTuple(text) : text,
    kind: namespace === 'values' ? 'constructor' : 'type',
  };
}

export class TopLevel {
  /** By spelling: `map` and `Prelude.map` are two keys. More than one entity makes a use ambiguous. */
  readonly names: Readonly<Record<Namespace, Map<string, Entity[]>>> = { values: new Map(), types: new Map() };
  /** Qualifiers, and '' for none, under which a failed import may have brought in any name. */
  readonly uncertain = new Set<string>();
  /** A class name was wrong, and with it perhaps an instance, a superclass or a `deriving`. */
  lostClass = false;
  /** A `..` followed a constructor that was wrong, so it may have bound any variable. */
  lostFields = false;
  private readonly complainedOf = new Set<string>();
  private readonly members = new Map<Namespace, Map<string, Set<Entity>>>();
  private visible?: Set<string>;

  constructor(private readonly report: Report) {}

  add(namespace: Namespace, key: string, entity: Entity): void {
    const known = this.names[namespace].get(key);
    if (!known) this.names[namespace].set(key, [entity]);
    else if (!known.some(({ name }) => name === entity.name)) known.push(entity);
  }

  has(namespace: Namespace, name: Name): boolean {
    return this.names[namespace].has(spelling(name)) || builtIn(namespace, spelling(name)) !== undefined;
  }

  /** The one entity of this name, if there is one. Reports nothing. */
  peek(namespace: Namespace, name: Name): Entity | undefined {
    const found = this.names[namespace].get(spelling(name));
    return found?.length === 1 ? found[0] : undefined;
  }

  /** Whether a value is in scope under any spelling. */
  isVisible(name: string): boolean {
    this.visible ??= new Set([...this.names.values.values()].flat().map((entity) => entity.name));
    return this.visible.has(name);
  }

  /** The entity that `name` refers to; nothing once a mistake in it has been reported. */
  resolve(namespace: Namespace, name: Name, locals: () => Iterable<string> = () => []): Entity | undefined {
    const key = spelling(name);
    const found = this.names[namespace].get(key) ?? [builtIn(namespace, key)];
    if (found.some((entity) => entity?.kind === 'broken')) return undefined;
    if (found.length === 1 && found[0]) return found[0];

    // One missing or doubled definition is one mistake, however often it is used.
    if (this.complainedOf.has(`${namespace} ${key}`)) return undefined;
    this.complainedOf.add(`${namespace} ${key}`);
    if (found.length > 1) {
      const places = found.map((entity) => moduleOf(entity!.name)).map((m) => (isInternal(m) ? 'the library' : m));
      this.report(name.at, `\`${key}\` is ambiguous: it is defined in ${places.join(' and in ')}`);
    } else if (!this.isUncertain(name) && !(this.lostFields && namespace === 'values')) {
      const what = namespace === 'types' ? 'type or class' : isConstructorName(name.text) ? 'constructor' : 'variable';
      const alike = [...locals(), ...this.names[namespace].keys()].filter(
        (other) => isConstructorName(other) === isConstructorName(key),
      );
      this.report(
        name.at,
        `the ${what} \`${key}\` is not in scope${this.hintFor(namespace, name) ?? didYouMean(key, alike)}`,
      );
    }
    return undefined;
  }

  private hintFor(namespace: Namespace, name: Name): string | undefined {
    const mayBePromoted = namespace === 'types' && this.has('values', name);
    if (mayBePromoted) return '\nThere is a constructor of that name, which the extension DataKinds would make a type.';
    if (isConstructorName(name.text) && this.has('values', { ...name, qualifier: undefined, text: 'pattern' }))
      return '\nA declaration that starts with `pattern` defines a function unless the extension PatternSynonyms is on.';
    const extension = /^(mdo|rec)$/.test(name.text) ? 'RecursiveDo' : /^#+$/.test(name.text) ? 'MagicHash' : undefined;
    return extension && `\nIt has a meaning under the extension ${extension}.`;
  }

  isUncertain(name: Name): boolean {
    return this.uncertain.has('*') || this.uncertain.has(name.qualifier ?? '');
  }

  /** The constructors, fields, methods or families of `parent` that are in scope under any spelling. */
  membersOf(parent: string, namespace: Namespace = 'values'): readonly Entity[] {
    let members = this.members.get(namespace);
    if (!members) {
      this.members.set(namespace, (members = new Map()));
      for (const entity of [...this.names[namespace].values()].flat()) {
        if (entity.parent !== undefined)
          members.set(entity.parent, (members.get(entity.parent) ?? new Set()).add(entity));
      }
    }
    return [...(members.get(parent) ?? [])];
  }
}

/** Whether the module is one of those beneath the Prelude, which users neither import nor hear of. */
export function isInternal(module: string): boolean {
  return /^(Base|Machine)\./.test(module);
}
