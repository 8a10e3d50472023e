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
  /** A `broken` entity comes from a declaration whose mistake has been reported. */
  readonly kind: 'value' | 'constructor' | 'field' | 'method' | 'type' | 'class' | 'broken';
  /** The type of a constructor or field, or the class of a method. */
  readonly parent?: string;
  readonly fixity?: Fixity;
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
