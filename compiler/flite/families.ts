// F-lite declares no types, but the machine must know which constructors belong together and how many fields each has.
import { boolType, FALSE, RESULT, resultType, TRUE } from '../core/builtin.ts';
import { stronglyConnected } from '../core/graph.ts';
import type { DataType } from '../core/syntax.ts';
import type { Position, Report } from '../source/diagnostic.ts';
import { CONS, inPrelude, NIL } from './built-in.ts';

interface Member {
  /** From its declaration or its first pattern. */
  fields?: { readonly count: number; readonly at: Position };
  mostArguments: number;
  readonly kin: Set<string>;
  declared: boolean;
  /** A case that names it also has a default, which is meant for constructors that it does not name. */
  open: boolean;
}

/** Gathers what a program shows of its constructors. */
export class Families {
  private readonly members = new Map<string, Member>();

  constructor(private readonly report: Report) {}

  /** An expression applies the constructor to this many arguments. */
  applied(name: string, count: number): void {
    const member = this.member(name);
    member.mostArguments = Math.max(member.mostArguments, count);
  }

  /** A pattern or a declaration gives the constructor this many fields. False if that is a mistake. */
  hasFields(name: string, count: number, at: Position): boolean {
    const member = this.member(name);
    const expected = isBoolean(name) ? 0 : (member.fields ??= { count, at }).count;
    if (count === expected) return true;
    const where = member.fields ? ` on line ${member.fields.at.line}` : '';
    this.report(at, `\`${sourceName(name)}\` has ${fieldCount(count)} here, but ${fieldCount(expected)}${where}`);
    return false;
  }

  declare(names: readonly string[], at: Position): void {
    this.matchedTogether(names, false, at);
    for (const name of names) this.member(name).declared = true;
  }

  /** One case chooses among these constructors. */
  matchedTogether(names: readonly string[], hasDefault: boolean, at: Position): void {
    const stranger = names.some(isBoolean) && names.find((name) => !isBoolean(name));
    if (stranger)
      return this.report(at, `\`${stranger}\` is matched together with \`True\` or \`False\`, which stand alone`);
    this.join(names);
    for (const name of names) this.member(name).open ||= hasDefault;
  }

  has(name: string): boolean {
    return this.members.has(name);
  }

  /**
   * Takes in a type of the prelude, and gives the name that each of its constructors has in this program. One that the
   * program uses with another number of fields is a different constructor, so the prelude's gets a qualified name.
   */
  adopt({ constructors }: DataType): Map<string, string> {
    const names = new Map<string, string>();
    for (const { name, arity } of constructors) {
      const { fields, mostArguments } = this.member(name);
      const isShared = fields ? fields.count === arity : mostArguments <= arity;
      names.set(name, isShared ? name : inPrelude(name));
      this.applied(names.get(name)!, arity);
    }
    this.join([...names.values()]);
    return names;
  }

  /** The families as types. Call it once, when the whole program has been seen. */
  types(): DataType[] {
    if (this.members.has(NIL) || this.members.has(CONS)) {
      this.applied(CONS, 2);
      if (!this.member(NIL).declared && !this.member(CONS).declared) this.join([NIL, CONS]);
    }
    const families = this.families();
    const isSettled = (family: readonly string[]): boolean =>
      family.some((name) => this.member(name).declared) || (family.length === 2 && family.includes(NIL));
    // Nothing says which constructors can reach a default, so all that could must then share one family.
    const unsettled = families.filter((family) => !isSettled(family));
    const anyOpen = unsettled.flat().some((name) => this.member(name).open);
    const merged = anyOpen ? [...families.filter(isSettled), unsettled.flat()] : families;
    return [boolType, resultType, ...merged.map((family) => this.typeOf(family))];
  }

  private families(): string[][] {
    const own = [...this.members.keys()].filter((name) => !isBoolean(name) && name !== RESULT);
    return stronglyConnected(own, (name) => this.member(name).kin);
  }

  /** Constructors go in alphabetical order, so that moving a function changes no count. */
  private typeOf(family: readonly string[]): DataType {
    const constructors = family.toSorted().map((name) => {
      const { fields, mostArguments } = this.member(name);
      return { name, arity: fields?.count ?? mostArguments };
    });
    return { name: `${constructors[0]!.name}Family`, constructors };
  }

  private join([first, ...rest]: readonly string[]): void {
    for (const other of rest) {
      this.member(first!).kin.add(other);
      this.member(other).kin.add(first!);
    }
  }

  private member(name: string): Member {
    if (!this.members.has(name))
      this.members.set(name, { mostArguments: 0, kin: new Set(), declared: false, open: false });
    return this.members.get(name)!;
  }
}

function isBoolean(name: string): boolean {
  return name === TRUE || name === FALSE;
}

function sourceName(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

function fieldCount(count: number): string {
  return count === 1 ? '1 field' : `${count || 'no'} fields`;
}
