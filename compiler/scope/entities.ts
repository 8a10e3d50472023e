// What a top-level name can stand for, and what a module offers to those that import it.
import type { Associativity } from '../syntax/ast.ts';

export interface Fixity {
  readonly associativity: Associativity;
  readonly precedence: number;
}

export const defaultFixity: Fixity = { associativity: 'left', precedence: 9 };

export type Namespace = 'values' | 'types';

export interface Entity {
  /** Qualified by the defining module. */
  readonly name: string;
  /** A `broken` entity comes from a declaration whose mistake has been reported. An `alias` is a synonym or a type family. */
  readonly kind: 'value' | 'constructor' | 'pattern' | 'field' | 'method' | 'type' | 'alias' | 'class' | 'broken';
  /** The type of a constructor or field, or the class of a method or family. */
  readonly parent?: string;
  readonly fixity?: Fixity;
  /** The labels of a constructor or a pattern synonym. */
  readonly fields?: readonly string[];
  /** Of a pattern synonym: how many arguments it has, and whether it can be an expression. */
  readonly arity?: number;
  readonly builds?: boolean;
  /** The pattern synonym that a field belongs to. */
  readonly synonym?: Entity;
}

/** Entities by their unqualified names. */
export type Entities = Readonly<Record<Namespace, Map<string, Entity>>>;

export interface Exports extends Entities {
  /** A reported mistake may have kept names out of this list. */
  readonly incomplete: boolean;
}

export const namespaces: readonly Namespace[] = ['values', 'types'];

export function noEntities(): Entities {
  return { values: new Map(), types: new Map() };
}
