// The front end, for one module: syntax, scope, types, and Core if nothing is wrong.
import { basename } from 'node:path';
import { reachable } from '../core/graph.ts';
import { isMinimal, type Target } from '../core/target.ts';
import { type CoreModule, desugarModule } from '../desugar/index.ts';
import { C_MATHS, modulesOfExtensions } from '../known.ts';
import type { Exports } from '../scope/entities.ts';
import { resolveModule } from '../scope/index.ts';
import { LocalNames } from '../scope/names.ts';
import { withinStack } from '../source/depth.ts';
import { comparePositions, type Diagnostic, type Report } from '../source/diagnostic.ts';
import type { Import, Module } from '../syntax/ast.ts';
import { type ParseOptions, parseModule } from '../syntax/index.ts';
import type { Interface } from '../types/environment.ts';
import { checkModule } from '../types/index.ts';

/** What is kept of a module, as plain data. */
export interface Compiled {
  readonly name: string;
  readonly exports: Exports;
  readonly interface: Interface;
  /** Absent if it, or a module that it needs, has a mistake. */
  readonly core?: CoreModule;
}

export interface Loaded extends Compiled {
  readonly dependencies: readonly Loaded[];
}

export interface Source {
  readonly file: string;
  readonly text: string;
  readonly target: Target;
  readonly parsing: ParseOptions;
  /** Chooses the name that qualifies the module's entities. */
  readonly nameFor: (module: Module) => string;
  /** Gives nothing for a module that cannot be had, once that is reported. */
  readonly load: (decl: Import, report: Report) => Loaded | undefined;
  /** Gives a module of the library, for the syntax of an extension. */
  readonly library: (name: string) => Loaded | undefined;
  /** Modules that its syntax may need, although it does not import them. */
  readonly implicit: readonly Loaded[];
}

const START = { line: 1, column: 1 };

export function frontEnd(source: Source): { loaded: Loaded; diagnostics: Diagnostic[] } {
  const { file, text } = source;
  const mistakes = new Map<string, Diagnostic>();
  const report: Report = (at, message) => mistakes.set(`${at.line}:${at.column} ${message}`, { file, at, message });

  const parsed = parseModule(file, text, source.parsing, report);
  const name = source.nameFor(parsed);
  const imported = importsOf(parsed).map((decl) => ({ decl, module: source.load(decl, report) }));
  const needed = modulesNeededBy(parsed).flatMap((other) => (other === name ? [] : (source.library(other) ?? [])));
  const dependencies = [...source.implicit, ...imported.flatMap(({ module }) => module ?? []), ...needed];
  const closure = closureOf(dependencies);
  const hasMistakes = (): boolean => mistakes.size > 0 || closure.some(({ core }) => !core);

  const supply = new LocalNames();
  const imports = imported.map(({ decl, module }) => ({ decl, exports: module?.exports }));
  const { resolved, exports } = resolveModule(name, parsed, imports, supply, report);
  const checked = checkModule(resolved, {
    imported: closure.map((module) => module.interface),
    typedSeq: isMinimal(source.target),
    supply,
    report,
    hasMistakes,
  });
  const core = hasMistakes()
    ? undefined
    : withinStack(START, report, () => desugarModule(checked, basename(file), supply));

  const lines = mistakes.size > 0 ? text.split('\n') : [];
  const diagnostics = [...mistakes.values()].sort((a, b) => comparePositions(a.at, b.at));
  return {
    loaded: { name, exports, interface: checked.interface, core, dependencies },
    diagnostics: diagnostics.map((diagnostic) => ({ ...diagnostic, sourceLine: lines[diagnostic.at.line - 1] })),
  };
}

/** These modules and all that they import, at any distance. */
export function closureOf(modules: readonly Loaded[]): Loaded[] {
  return [...reachable(modules, ({ dependencies }) => dependencies)];
}

function modulesNeededBy({ extensions, decls }: Module): string[] {
  const names = [...extensions].flatMap((extension) => modulesOfExtensions[extension] ?? []);
  return [...new Set(decls.some(({ kind }) => kind === 'foreign') ? [...names, C_MATHS] : names)];
}

function importsOf({ imports, extensions }: Module): readonly Import[] {
  if (extensions.has('NoImplicitPrelude') || imports.some(({ module }) => module === 'Prelude')) return imports;
  return [{ at: START, module: 'Prelude', qualified: false, hiding: false }, ...imports];
}
