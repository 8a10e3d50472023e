// The top-level names in scope in one module: its own and those that it imports.
import { CONS } from '../core/builtin.ts';
import type { Report } from '../source/diagnostic.ts';
import { didYouMean } from '../source/spelling.ts';
import type { Name } from '../syntax/ast.ts';
import type { Entity, Namespace } from './entities.ts';
import { isConstructorName, moduleOf } from './names.ts';

export function spelling({ qualifier, text }: Pick<Name, 'qualifier' | 'text'>): string {
  return qualifier === undefined ? text : `${qualifier}.${text}`;
}

function builtIn(namespace: Namespace, text: string): Entity | undefined {
  if (text === CONS) return { name: text, kind: 'constructor', fixity: { associativity: 'right', precedence: 5 } };
  if (!/^[([]|^->$/.test(text)) return undefined;
  return { name: text, kind: namespace === 'values' ? 'constructor' : 'type' };
}

export class TopLevel {
  /** By spelling: `map` and `Prelude.map` are two keys. More than one entity makes a use ambiguous. */
  readonly names: Readonly<Record<Namespace, Map<string, Entity[]>>> = { values: new Map(), types: new Map() };
  /** Qualifiers, and '' for none, under which a failed import may have brought in any name. */
  readonly uncertain = new Set<string>();
  /** A class name was wrong, and with it perhaps an instance, a superclass or a `deriving`. */
  lostClass = false;
  private readonly complainedOf = new Set<string>();
  private members?: Map<string, Set<Entity>>;

  constructor(private readonly report: Report) {}

  add(namespace: Namespace, key: string, entity: Entity): void {
    const known = this.names[namespace].get(key);
    if (!known) this.names[namespace].set(key, [entity]);
    else if (!known.some(({ name }) => name === entity.name)) known.push(entity);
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
    } else if (!this.isUncertain(name)) {
      const what = namespace === 'types' ? 'type or class' : isConstructorName(name.text) ? 'constructor' : 'variable';
      const alike = [...locals(), ...this.names[namespace].keys()].filter(
        (other) => isConstructorName(other) === isConstructorName(key),
      );
      this.report(name.at, `the ${what} \`${key}\` is not in scope${didYouMean(key, alike)}`);
    }
    return undefined;
  }

  isUncertain(name: Name): boolean {
    return this.uncertain.has('*') || this.uncertain.has(name.qualifier ?? '');
  }

  /** The constructors, fields or methods of `parent` that are in scope under any spelling. */
  membersOf(parent: string): readonly Entity[] {
    if (!this.members) {
      this.members = new Map();
      for (const entity of [...this.names.values.values()].flat()) {
        if (entity.parent === undefined) continue;
        this.members.set(entity.parent, (this.members.get(entity.parent) ?? new Set()).add(entity));
      }
    }
    return [...(this.members.get(parent) ?? [])];
  }
}

/** Whether the module is one of those beneath the Prelude, which users neither import nor hear of. */
export function isInternal(module: string): boolean {
  return /^(Base|Machine)\./.test(module);
}
