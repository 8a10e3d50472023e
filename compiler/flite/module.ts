// One F-lite file becomes Core definitions. Its grammar is a part of Haskell's, so the Haskell parser reads it.
import { NameSupply } from '../core/names.ts';
import { global, type Definition } from '../core/syntax.ts';
import type { Report } from '../source/diagnostic.ts';
import type { Decl, ValueDecl } from '../syntax/ast.ts';
import { parseModule } from '../syntax/index.ts';
import { inPrelude, MAIN_MODULE, NOTATION } from './built-in.ts';
import { translateDeclarations } from './expressions.ts';
import type { Families } from './families.ts';
import { constructorName, unsupported, type Scope, type Unit } from './scope.ts';

export interface FliteFile {
  readonly file: string;
  readonly text: string;
  /** What its definitions are qualified with. */
  readonly module: string;
  /** The names that it has without defining them. */
  readonly outer?: Scope;
}

export interface Translated extends Pick<Unit, 'builtInsUsed' | 'incomplete'> {
  /** Their cases are not settled yet. */
  readonly definitions: readonly Definition[];
  /** The names that it defines. */
  readonly scope: Scope;
}

export function translateModule(
  { file, text, module, outer }: FliteFile,
  families: Families,
  report: Report,
): Translated {
  let incomplete = false;
  // F-lite allows a semicolon after the brace that closes the program.
  const parsed = parseModule(file, text.replace(/\}\s*;\s*$/, '}'), {}, (at, message) => {
    incomplete = true;
    report(at, message);
  });
  const supply = new NameSupply();
  const unit: Unit = {
    file,
    report,
    families,
    fresh: (hint) => supply.fresh(hint),
    privileged: module !== MAIN_MODULE,
    notation: notationBeside(parsed.decls),
    builtInsUsed: new Set(),
    incomplete: incomplete || parsed.imports.length > 0,
  };
  const scope = { unit, values: new Map(), outer };
  for (const { at } of parsed.imports) unsupported('imports', at, scope);
  const values = parsed.decls.filter((decl) => isValue(decl, scope));
  const { bindings, scope: inner } = translateDeclarations(values, scope, (name) => global(`${module}.${name}`));
  return { ...unit, scope: inner, definitions: bindings.map(({ name, value }) => ({ name, value, origin: name })) };
}

/** Notation keeps its meaning in a file that declares, say, a `Pair` of three fields. */
function notationBeside(decls: readonly Decl[]): Map<string, string> {
  const declared = decls.flatMap((decl) => (decl.kind === 'data' ? decl.constructors : []));
  return new Map(
    [...NOTATION].map(([text, { name, arity }]) => {
      const isTaken = declared.some((other) => other.name.text === name && other.fields.length !== arity);
      return [text, isTaken ? inPrelude(name) : name];
    }),
  );
}

/** Types mean nothing in F-lite, except that a `data` declaration settles a family. */
function isValue(decl: Decl, scope: Scope): decl is ValueDecl {
  switch (decl.kind) {
    case 'data': {
      const { families } = scope.unit;
      const names = decl.constructors.map(({ name, fields }) => {
        const constructor = constructorName(name.text, scope);
        if (fields.some(({ label, strict }) => label ?? strict))
          unsupported('records or strict fields', name.at, scope);
        families.hasFields(constructor, fields.length, name.at);
        return constructor;
      });
      families.declare(names, decl.at);
      return false;
    }
    case 'synonym':
      return false;
    case 'class':
    case 'instance':
    case 'deriving':
    case 'default':
    case 'primitive':
      unsupported('type classes', decl.at, scope);
      return false;
    default:
      return true;
  }
}
