// A checked module to Core, still with its classes as dictionaries.
import type { DataType, Definition, Expr } from '../core/syntax.ts';
import type { LocalNames } from '../scope/names.ts';
import type { CheckedModule, ClassLayout } from '../types/index.ts';
import type { DictionaryTerm } from '../types/dictionaries.ts';
import { desugarBinding } from './bindings.ts';
import type { Context } from './context.ts';
import { desugar } from './terms.ts';

export type Dictionary = Omit<DictionaryTerm, 'fields'> & { readonly fields: readonly Expr[] };

export interface CoreModule {
  readonly types: readonly DataType[];
  readonly classes: readonly ClassLayout[];
  readonly dictionaries: readonly Dictionary[];
  readonly definitions: readonly Definition[];
  readonly representations: CheckedModule['representations'];
  readonly castsNumbers?: boolean;
  /** As an IO action. */
  readonly main?: Expr;
}

export function desugarModule(module: CheckedModule, fileName: string, supply: LocalNames): CoreModule {
  const context: Context = { fileName, supply, subjects: new Map() };
  const definitions = module.bindings.flatMap((binding) => desugarBinding(context, binding));
  return {
    types: module.types,
    classes: module.classes,
    dictionaries: module.dictionaries.map((dictionary) => ({
      ...dictionary,
      fields: dictionary.fields.map((field) => desugar(context, field)),
    })),
    definitions: definitions.map((definition) => ({ ...definition, origin: definition.name })),
    representations: module.representations,
    castsNumbers: module.castsNumbers,
    main: module.main && desugar(context, module.main),
  };
}
