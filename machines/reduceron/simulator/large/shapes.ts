// Finds the templates that make up a selector thunk. Data is encoded as functions (Reduceron §2.2), so `fst p` is
// `p (\a b -> a)`; the collector knows constructors and projections by their shape, and code needs no marks.
import { CODE_SHIFT, END, VALUE_SHIFT } from '../../isa/index.ts';
import { isFun } from '../../isa/large/word.ts';
import { ARGUMENT, FIXED, type Program, type Template } from './load.ts';

/** The most constructors that a type can have for its selector thunks to be reduced. */
const MAX_ALTERNATIVES = 2;

/** `c v1 … vn k1 … km = ki v1 … vn` */
export interface ConstructorShape {
  readonly fields: number;
  readonly alternatives: number;
  readonly choice: number;
}

/** `p v1 … vn = vi` */
export interface ProjectionShape {
  readonly fields: number;
  readonly field: number;
}

/** Each is indexed by the number in a Fun node. */
export interface Shapes {
  readonly constructors: readonly (ConstructorShape | undefined)[];
  readonly projections: readonly (ProjectionShape | undefined)[];
  /** For `s x = x k1 … km`, the continuations as nodes, with 0 for one that is not a Fun. */
  readonly selectors: readonly (readonly number[] | undefined)[];
}

export function shapesOf({ templates, tables }: Program): Shapes {
  const none = tables.map(() => undefined);
  const projections = [...templates.map(projectionShape), ...none];
  return {
    constructors: [...templates.map(constructorShape), ...none],
    projections,
    selectors: [...templates.map((template) => continuationsOf(template, projections)), ...none],
  };
}

/** The argument at a position of the spine, where the head is 0; -1 if something else is there. */
function argumentAt({ kinds, words, spine }: Template, position: number): number {
  const at = spine - 1 - position;
  return kinds[at] === ARGUMENT ? words[at]! >> VALUE_SHIFT : -1;
}

function constructorShape(template: Template): ConstructorShape | undefined {
  const fields = template.spine - 1;
  const choice = argumentAt(template, 0) - fields;
  for (let field = 0; field < fields; field++) if (argumentAt(template, field + 1) !== field) return undefined;
  return choice >= 0 ? { fields, alternatives: template.arity - fields, choice } : undefined;
}

function projectionShape(template: Template): ProjectionShape | undefined {
  const field = argumentAt(template, 0);
  return template.spine === 1 && field >= 0 ? { fields: template.arity, field } : undefined;
}

function continuationsOf(template: Template, projections: Shapes['projections']): number[] | undefined {
  const { arity, spine, words, kinds } = template;
  if (arity !== 1 || argumentAt(template, 0) !== 0 || spine > 1 + MAX_ALTERNATIVES) return undefined;
  const continuations = Array.from(words.subarray(0, spine - 1), (word, at) =>
    kinds[at] === FIXED && isFun(word) ? word & ~END : 0,
  ).reverse();
  return continuations.some((node) => node !== 0 && projections[node >> CODE_SHIFT]) ? continuations : undefined;
}
