// F-lite, the untyped language of the later Reducerons. docs/flite.md describes what is accepted.
import { readFileSync } from 'node:fs';
import { constructorsOf } from '../core/constructors.ts';
import { reachable } from '../core/graph.ts';
import { prune } from '../core/prune.ts';
import { app, global, int, lam, type Definition, type Program } from '../core/syntax.ts';
import { isMinimal, type Target } from '../core/target.ts';
import { globalsOf, mapDefinitions, transform } from '../core/traverse.ts';
import { comparePositions, CompileError, type Diagnostic, type Report } from '../source/diagnostic.ts';
import { EFFECTS, MAIN_MODULE, RUNTIME_MODULE } from './built-in.ts';
import { Families } from './families.ts';
import { settleCases } from './match.ts';
import { translateModule } from './module.ts';
import { linkPrelude, preludeFor } from './prelude.ts';

export { looksLikeFlite } from './recognise.ts';

const MAIN = `${MAIN_MODULE}.main`;
const START = { line: 1, column: 1 };

/** Throws CompileError. On `large` the program prints the value of `main` and a newline. */
export function fliteToCore(file: string, text: string, target: Target): Program {
  const diagnostics: Diagnostic[] = [];
  const lines = text.split('\n');
  const report: Report = (at, message) => diagnostics.push({ file, at, message, sourceLine: lines[at.line - 1] });

  const families = new Families(report);
  const prelude = preludeFor(target);
  const own = translateModule({ file, text, module: MAIN_MODULE, outer: prelude.scope }, families, report);
  if (!own.incomplete && !own.definitions.some(({ name }) => name === MAIN)) report(START, 'the program has no `main`');
  if (diagnostics.length > 0) throw new CompileError(diagnostics.sort((a, b) => comparePositions(a.at, b.at)));

  const source = readFileSync(new URL('runtime.fl', import.meta.url), 'utf8');
  const runtime = translateModule({ file: 'runtime.fl', text: source, module: RUNTIME_MODULE }, families, report);
  const library = linkPrelude(prelude, own.definitions, families);
  const types = families.types();
  const constructors = constructorsOf({ types });
  const value = !isMinimal(target) ? app(global(`${RUNTIME_MODULE}.run`), [global(MAIN)]) : global(MAIN);
  const entry = { name: `${RUNTIME_MODULE}.entry`, value, origin: MAIN };
  const definitions = [...own.definitions, ...library, ...runtime.definitions, entry];
  const program = { types, definitions, entry: isMinimal(target) ? MAIN : entry.name, untyped: true };
  return repeatEffects(prune(mapDefinitions(program, (unsettled) => settleCases(unsettled, constructors))));
}

/** A constant that can read or write does so at each use, like a function, so it is given a parameter. */
function repeatEffects(program: Program): Program {
  const users = new Map(program.definitions.map(({ name }) => [name, [] as string[]]));
  for (const { name, value } of program.definitions) for (const used of globalsOf(value)) users.get(used)!.push(name);
  const effects = EFFECTS.map((name) => `${RUNTIME_MODULE}.${name}`);
  const effectful = reachable(effects, (name) => users.get(name) ?? []);
  const isRepeated = ({ name, value }: Definition): boolean =>
    effectful.has(name) && value.kind !== 'lam' && name !== program.entry;

  const repeated = new Set(program.definitions.filter(isRepeated).map(({ name }) => name));
  const definitions = program.definitions.map((definition) => {
    const value = transform(definition.value, (expr) =>
      expr.kind === 'global' && repeated.has(expr.name) ? app(expr, [int(0)]) : expr,
    );
    return { ...definition, value: lam(repeated.has(definition.name) ? ['_'] : [], value) };
  });
  return { ...program, definitions };
}
