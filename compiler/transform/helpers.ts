// Lets a pass add top-level functions of its own.
import { NameSupply, variablesOf } from '../core/names.ts';
import { originOf } from '../core/origins.ts';
import { global, type Definition, type Expr, type Global, type Program } from '../core/syntax.ts';

/** What a pass can make while it works on one definition. */
export interface Workspace {
  /** An unused top-level name, derived from the definition's. */
  readonly reserve: (hint: string) => string;
  /** Adds a definition under a reserved name. Its origin is the mark of `value`, or else that of the definition. */
  readonly define: (name: string, value: Expr) => Global;
  /** A function that the whole program shares. It is added when first asked for. */
  readonly shared: (name: string, value: () => Expr) => Global;
  /** A variable that the definition does not have yet. */
  readonly variable: (hint: string) => string;
}

/** Applies `change` to the value of each definition. The helpers that it defines follow that definition. */
export function withHelpers(program: Program, change: (value: Expr, workspace: Workspace) => Expr): Program {
  const globals = new NameSupply(program.definitions.map(({ name }) => name));
  const common = new Map<string, Definition>();

  function shared(hint: string, value: () => Expr): Global {
    if (!common.has(hint)) common.set(hint, { name: globals.fresh(hint), value: value(), origin: hint });
    return global(common.get(hint)!.name);
  }

  const definitions = program.definitions.flatMap((definition) => {
    const helpers: Definition[] = [];
    let variables: NameSupply | undefined;
    const value = change(definition.value, {
      shared,
      reserve: (hint) => globals.fresh(`${definition.name}.${hint}`),
      variable: (hint) => (variables ??= new NameSupply(variablesOf(definition.value))).fresh(hint),
      define(name, helper) {
        helpers.push({ name, value: helper, origin: originOf(helper) ?? definition.origin });
        return global(name);
      },
    });
    return [{ ...definition, value }, ...helpers];
  });
  return { ...program, definitions: [...definitions, ...common.values()] };
}
