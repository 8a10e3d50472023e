// A user's program: its first file, and the modules that it imports at any distance.
import { resolve } from 'node:path';
import type { Expr } from '../core/syntax.ts';
import type { CoreModule } from '../desugar/index.ts';
import { isInternal } from '../scope/top-level.ts';
import { CompileError, type Diagnostic, type Report } from '../source/diagnostic.ts';
import { UnreadableText } from '../source/text.ts';
import type { Import, Module } from '../syntax/ast.ts';
import { closureOf, frontEnd, type Loaded } from './front-end.ts';
import { libraryModule } from './library.ts';
import { findLibraryModule, libraryModuleNames } from './locate.ts';
import { describeMissing } from './missing.ts';
import type { SourceOptions } from './options.ts';
import { findUserModule, parsingOf, rootModule, textOf, type UserModule, whyWithheld } from './user-modules.ts';

export interface LoadedProgram {
  readonly library: readonly CoreModule[];
  readonly users: readonly CoreModule[];
  /** The name of the first module. */
  readonly root: string;
  readonly main: Expr;
  /** One of the user's modules can call `unsafeCoerce`. */
  readonly coerces: boolean;
}

/** Checks the module in `file` and those that it imports. Throws CompileError with the mistakes of them all. */
export function loadModules(
  file: string,
  text: string,
  options: SourceOptions,
): { root: Loaded; users: ReadonlySet<Loaded> } {
  const loader = new Loader(file, options);
  const root = loader.compile(rootModule(file, options), text);
  if (loader.diagnostics.length > 0) throw new CompileError(loader.diagnostics);
  return { root, users: new Set(loader.byFile.values()) };
}

export function loadProgram(file: string, text: string, options: SourceOptions): LoadedProgram {
  const { root, users } = loadModules(file, text, options);
  const main = root.core?.main;
  if (!main)
    throw new CompileError([
      { file, at: { line: 1, column: 1 }, message: `module ${root.name} is no program: it does not define \`main\`` },
    ]);
  const library = closureOf([root]).filter((module) => !users.has(module));
  return {
    library: library.map(({ core }) => core!),
    users: [...users].map(({ core }) => core!),
    root: root.name,
    main,
    coerces: [...users].some(({ dependencies }) => dependencies.some(({ name }) => name === 'Unsafe.Coerce')),
  };
}

class Loader {
  readonly diagnostics: Diagnostic[] = [];
  readonly byFile = new Map<string, Loaded>();
  /** The modules being compiled, outermost first, by file. */
  private readonly open = new Map<string, string>();
  private readonly names = new Set<string>();

  constructor(
    private readonly root: string,
    private readonly options: SourceOptions,
  ) {}

  /** `wanted` is the import that leads here. */
  compile(module: UserModule, text: string, wanted?: { decl: Import; report: Report }): Loaded {
    const { file } = module;
    const { target } = this.options;
    const nameFor = ({ header }: Module): string => {
      const declared = header?.name ?? 'Main';
      const asked = wanted?.decl.module ?? declared;
      if (asked !== declared && this.options.substitute?.[asked] !== file) {
        wanted?.report(wanted.decl.at, `${file} should hold module ${asked}, but holds ${declared}`);
      }
      this.open.set(resolve(file), asked);
      return this.uniqueName(asked);
    };
    const { loaded, diagnostics } = frontEnd({
      file,
      text,
      target,
      parsing: parsingOf(module, this.root, this.options),
      nameFor,
      implicit: [libraryModule('Prelude', target)!],
      library: (name) => libraryModule(name, target),
      load: (decl, report) => this.load(decl, module, report),
    });
    this.open.delete(resolve(file));
    this.byFile.set(resolve(file), loaded);
    for (const diagnostic of diagnostics) this.diagnostics.push(diagnostic);
    return loaded;
  }

  /** The library may use its own module of the same name as a user's, so their entities must be told apart. */
  private uniqueName(asked: string): string {
    let name = asked;
    while (this.names.has(name) || isInternal(name) || findLibraryModule(name, this.options.target) !== undefined)
      name = `Own.${name}`;
    this.names.add(name);
    return name;
  }

  private load(decl: Import, importer: UserModule, report: Report): Loaded | undefined {
    const { module: name, at } = decl;
    const module = findUserModule(name, importer, this.root, this.options);
    if (module === undefined) {
      const isOurs = findLibraryModule(name, this.options.target) !== undefined;
      const withheld = isOurs ? undefined : whyWithheld(name, importer, this.options);
      return withheld === undefined ? this.loadFromLibrary(decl, report) : void report(at, withheld);
    }
    const { file } = module;
    if (this.open.has(resolve(file))) {
      const cycle = [...this.open.values()].slice([...this.open.keys()].indexOf(resolve(file)));
      report(at, `modules cannot import one another in a cycle: ${[...cycle, name].join(' imports ')}`);
      return undefined;
    }
    try {
      return this.byFile.get(resolve(file)) ?? this.compile(module, textOf(module), { decl, report });
    } catch (error) {
      if (!(error instanceof UnreadableText)) throw error;
      report(at, error.message);
      return undefined;
    }
  }

  private loadFromLibrary({ module: name, at }: Import, report: Report): Loaded | undefined {
    const { target } = this.options;
    const found = isInternal(name) ? undefined : libraryModule(name, target);
    if (found) return found;
    const offered = libraryModuleNames(target).filter((other) => !isInternal(other));
    report(at, describeMissing(name, offered));
    return undefined;
  }
}
