// Types in messages, in the names that the user wrote.
import plur from 'plur';
import { NIL, tupleSize } from '../core/builtin.ts';
import { STAR } from '../known.ts';
import { isGlobal, isOperator, sourceName } from '../scope/names.ts';
import { apply, ARROW, con, follow, leavesOf, type Meta, type Predicate, type Rigid, type Type } from './type.ts';
import type { Clash } from './unify.ts';

const [TOP, ARROW_LEFT, ARGUMENT] = [0, 1, 2];
const LONGEST = 400;

/** Prints the types of one message, so that one name means one thing throughout it. */
export class TypePrinter {
  private readonly names = new Map<Meta | Rigid | string, string>();

  constructor(types: readonly Type[]) {
    const leaves = leavesOf(types);
    for (const leaf of leaves) if (leaf.kind === 'rigid') this.nameOf(leaf, sourceName(leaf.name));
    const constructors = new Set(
      leaves.flatMap((leaf) => (leaf.kind === 'con' && isGlobal(leaf.name) ? [leaf.name] : [])),
    );
    for (const name of constructors) {
      const hasNamesake = [...constructors].some((other) => other !== name && sourceName(other) === sourceName(name));
      if (hasNamesake) this.names.set(name, name);
    }
  }

  type(type: Type): string {
    return code(this.print(type, TOP));
  }

  predicate(predicate: Predicate): string {
    return code(this.constraint(predicate));
  }

  private constraint({ className, types }: Predicate): string {
    return this.print(className === '' ? types[0]! : apply(con(className), types), TOP);
  }

  private nameOf(variable: Meta | Rigid, stem: string): string {
    const taken = new Set(this.names.values());
    for (let suffix = variable.kind === 'meta' ? 1 : 0; !this.names.has(variable); suffix++) {
      const name = `${stem}${suffix || ''}`;
      if (!taken.has(name)) this.names.set(variable, name);
    }
    return this.names.get(variable)!;
  }

  private print(type: Type, place: number): string {
    const args: Type[] = [];
    let head = follow(type);
    for (; head.kind === 'app'; head = follow(head.fn)) args.unshift(head.arg);
    const applied = (name: string, to = args): string =>
      parenthesise(
        to.length > 0 && place === ARGUMENT,
        [name, ...to.map((arg) => this.print(arg, ARGUMENT))].join(' '),
      );
    const named = (name: string, to: Type[]): string => {
      if (!isOperator(name.replace(/^'/, '')) || /^["\d]/.test(name) || (name === STAR && to.length === 0))
        return applied(name, to);
      if (to.length !== 2) return applied(`(${name})`, to);
      return parenthesise(place > TOP, `${this.print(to[0]!, ARROW_LEFT)} ${name} ${this.print(to[1]!, ARROW_LEFT)}`);
    };

    switch (head.kind) {
      case 'con':
        if (head.name === ARROW && args.length === 2) {
          return parenthesise(place > TOP, `${this.print(args[0]!, ARROW_LEFT)} -> ${this.print(args[1]!, TOP)}`);
        }
        if (head.name === NIL && args.length === 1) return `[${this.print(args[0]!, TOP)}]`;
        if (tupleSize(head.name) === args.length) return `(${args.map((arg) => this.print(arg, TOP)).join(', ')})`;
        return named(this.names.get(head.name) ?? sourceName(head.name), args);
      case 'alias':
      case 'family':
        return named(sourceName(head.name), [...head.args, ...args]);
      case 'bound':
        return applied(sourceName(head.name));
      case 'rigid':
        return applied(this.nameOf(head, sourceName(head.name)));
      case 'meta':
        return applied(this.nameOf(head, 't'));
      case 'unknown':
        return '_';
      case 'forall': {
        const context = head.context.map((predicate) => `${this.constraint(predicate)} => `).join('');
        return parenthesise(
          place > TOP,
          `forall ${head.vars.map(sourceName).join(' ')}. ${context}${this.print(head.body, TOP)}`,
        );
      }
    }
  }
}

function parenthesise(needed: boolean, text: string): string {
  return needed ? `(${text})` : text;
}

function code(text: string): string {
  return `\`${text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text}\``;
}

export function count(amount: number, noun: string): string {
  return `${amount} ${plur(noun, amount)}`;
}

export function printType(type: Type): string {
  return new TypePrinter([type]).type(type);
}

export function printPredicate(predicate: Predicate): string {
  return new TypePrinter(predicate.types).predicate(predicate);
}

export function describeClash(expected: Type, found: Type, clash: Clash): string {
  const printer = new TypePrinter([expected, found]);
  const summary = `expected type ${printer.type(expected)}, but found ${printer.type(found)}`;
  switch (clash.reason) {
    case 'different': {
      const rigid = [clash.expected, clash.found].map(follow).find((type) => type.kind === 'rigid');
      if (rigid)
        return `${summary}\n${printer.type(rigid)} ${rigid.isHidden ? 'is hidden by a constructor, so it may be any type' : 'comes from a signature, which promises that any type will do'}`;
      const detail = `${printer.type(clash.expected)} is not ${printer.type(clash.found)}`;
      return follow(clash.expected) === follow(expected) ? summary : `${summary}\n${detail}`;
    }
    case 'infinite':
      return `${summary}\n${printer.type(clash.meta)} cannot be ${printer.type(clash.type)}: that type would be infinite`;
    case 'escape':
      return `${summary}\n${printer.type(clash.rigid)} stands for any type here, so it cannot appear in a type from further out`;
    case 'polymorphic':
      return `${summary}\na function that needs a polymorphic argument must be applied to it directly`;
  }
}
