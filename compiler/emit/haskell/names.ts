// Haskell's names for Core's.
import { boolType, CONS, FALSE, listType, NIL, RESULT, TRUE, tupleName } from '../../core/builtin.ts';
import type { DataType } from '../../core/syntax.ts';

/** The types that Runtime.hs shares with the program. */
const RUNTIME_TYPES: ReadonlyMap<string, string> = new Map([
  [boolType.name, 'Bool'],
  [listType.name, '[V]'],
  [RESULT, 'Result'],
  [tupleName(0), '()'],
]);

const RUNTIME_CONSTRUCTORS: ReadonlyMap<string, string> = new Map([
  [FALSE, 'False'],
  [TRUE, 'True'],
  [NIL, '[]'],
  [CONS, '(:)'],
  [RESULT, 'Result'],
  [tupleName(0), '()'],
]);

export function isRuntimeType({ name }: DataType): boolean {
  return RUNTIME_TYPES.has(name);
}

/** Each name ends in a prime and a number of its own, as no keyword and nothing in Runtime.hs does. */
export class Names {
  private readonly given = new Map<string, string>();

  value(kind: 'var' | 'global', name: string): string {
    return this.spell(kind, name, /^[a-z]/, 'v');
  }

  type({ name }: DataType): string {
    return RUNTIME_TYPES.get(name) ?? this.spell('type', name, /^[A-Z]/, 'T');
  }

  con(name: string): string {
    return RUNTIME_CONSTRUCTORS.get(name) ?? this.spell('con', name, /^[A-Z]/, 'C');
  }

  private spell(space: string, name: string, start: RegExp, prefix: string): string {
    const key = `${space} ${name}`;
    if (!this.given.has(key)) {
      const stem = name.replace(/^([A-Z]\w*\.)+|(_\d+)+$/g, '').replace(/\W+/g, '_');
      this.given.set(key, `${start.test(stem) ? '' : prefix}${stem}'${this.given.size}`);
    }
    return this.given.get(key)!;
  }
}
