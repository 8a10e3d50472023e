// Core for the large profile as one Haskell module, which needs only GHC's base. docs/ghc.md describes it.
import { readFileSync } from 'node:fs';
import { RESULT } from '../../core/builtin.ts';
import { NameSupply } from '../../core/names.ts';
import { recurse, type Recursion } from '../../core/recurse.ts';
import { asFunction, type Atom, isAtom } from '../../core/shapes.ts';
import { renameApart } from '../../core/substitute.ts';
import {
  type Binding,
  type Case,
  con,
  type DataType,
  type Expr,
  global,
  type Literal,
  type Program,
} from '../../core/syntax.ts';
import { mapDefinitions } from '../../core/traverse.ts';
import { primitiveNamed } from '../../primitives/primitives.ts';
import { type Document, group, indent, LINE, NEWLINE, render } from '../document.ts';
import { isRuntimeType, Names } from './names.ts';
import { ANY, type Representation } from './places.ts';
import { asSeq, Representations } from './representations.ts';

export function printHaskell(core: Program): string {
  const supply = new NameSupply();
  const program = mapDefinitions(core, (value) => renameApart(value, supply));
  const runtime = readFileSync(new URL('Runtime.hs', import.meta.url), 'utf8');
  const declarations = new Printer(program).declarations().map(render);
  return [runtime.replace('module Runtime ', 'module Main (main) '), '-- * The program\n', ...declarations].join('\n');
}

/** An expression, and the type that its context needs. */
type Wanted = readonly [Expr, Representation];
type Printing = Recursion<Wanted, Document>;

/** Braces and semicolons are spelt out, so that the meaning does not depend on indentation. */
class Printer {
  private readonly names = new Names();
  private readonly types: Representations;

  constructor(private readonly program: Program) {
    this.types = new Representations(program, this.names);
  }

  declarations(): Document[] {
    const { types, definitions, entry } = this.program;
    const print = (wanted: Wanted): Document => recurse(wanted, (next) => this.expression(next));
    return [
      ['main :: IO ()', NEWLINE, 'main = run (', print([global(entry), 'Int']), ')', NEWLINE],
      ...types.filter((type) => !isRuntimeType(type)).map((type) => [this.dataType(type), NEWLINE]),
      ...definitions.map((definition) => {
        const { signature, heading, body } = this.binding('global', definition);
        return [signature, NEWLINE, hang(heading, print(body)), NEWLINE];
      }),
    ];
  }

  private dataType(type: DataType): string {
    const alternatives = type.constructors.map(({ name }) =>
      [this.names.con(name), ...this.types.of(con(name)).params.map((field) => field.representation)].join(' '),
    );
    return `data ${this.names.type(type)}${alternatives.length > 0 ? ' = ' : ''}${alternatives.join(' | ')}`;
  }

  private binding(
    kind: 'var' | 'global',
    { name, value }: Binding,
  ): { signature: string; heading: string; body: Wanted } {
    const { params, result } = this.types.of({ kind, name });
    const shape = asFunction(value);
    const spelt = this.names.value(kind, name);
    return {
      signature: `${spelt} :: ${[...params, result].map((place) => place.representation).join(' -> ')}`,
      heading: [spelt, ...this.variables(shape.params), '='].join(' '),
      body: [shape.body, result.representation],
    };
  }

  private variables(names: readonly string[]): string[] {
    return names.map((name) => this.names.value('var', name));
  }

  private *expression([expr, wanted]: Wanted): Printing {
    const seq = asSeq(expr);
    if (seq) {
      const { first, then, isInt } = seq;
      const forced = first.kind === 'var' && !isInt ? this.atom(first) : yield [first, isInt ? 'Int' : ANY];
      return [enclose(forced), ' `seq`', NEWLINE, yield [then, wanted]];
    }
    switch (expr.kind) {
      case 'app':
        return yield* this.call(expr.fn, expr.args, wanted);
      case 'lam':
        return ['co (', hang(`\\${this.variables(expr.params).join(' ')} ->`, yield [expr.body, ANY]), ')'];
      case 'let': {
        const parts: Document[] = [];
        for (const binding of expr.bindings) {
          const { signature, heading, body } = this.binding('var', binding);
          parts.push(signature, hang(heading, yield body));
        }
        return [group(['let ', block(parts, LINE), ' in']), NEWLINE, yield [expr.body, wanted]];
      }
      case 'case':
        return yield* this.choice(expr, wanted);
      default:
        return yield* this.call(expr, [], wanted);
    }
  }

  private *choice({ scrutinee, alts, fallback }: Case, wanted: Representation): Printing {
    const subject = yield [scrutinee, this.types.of(con(alts[0]!.con)).result.representation];
    // GHC sees a primitive's effect for itself, but takes a function that has effects to be pure.
    const hidesEffects = alts[0]!.con === RESULT && !(scrutinee.kind === 'app' && isEffect(scrutinee.fn));
    const parts: Document[] = [];
    for (const alt of alts) {
      const body = yield [alt.body, wanted];
      const pattern = [this.names.con(alt.con), ...this.variables(alt.vars), '->'].join(' ');
      parts.push(hang(pattern, hidesEffects ? ['after (', body, ')'] : body));
    }
    if (fallback) parts.push(hang('_ ->', yield [fallback, wanted]));
    return ['case ', indent(subject), ' of ', block(parts, NEWLINE)];
  }

  private *call(fn: Expr, args: readonly Expr[], wanted: Representation): Printing {
    const { params, result } = isAtom(fn) ? this.types.of(fn) : { params: [], result: undefined };
    const head = isAtom(fn) ? this.atom(fn) : enclose(yield [fn, ANY]);
    const operands: Document[] = [];
    for (const [index, arg] of args.entries())
      operands.push(enclose(yield [arg, params[index]?.representation ?? ANY]));
    const known = applied(head, operands.slice(0, params.length));
    if (args.length === params.length && result?.representation === wanted) return known;
    return applied('co', [enclose(known), ...operands.slice(params.length)]);
  }

  private atom(atom: Atom): string {
    switch (atom.kind) {
      case 'var':
      case 'global':
        return this.names.value(atom.kind, atom.name);
      case 'con':
        return this.names.con(atom.name);
      case 'prim':
        return isEffect(atom) ? `(effect${primitiveNamed(atom.name)!.arity - 1} ${atom.name})` : atom.name;
      case 'lit':
        return printLiteral(atom.literal);
    }
  }
}

function isEffect(expr: Expr): boolean {
  return expr.kind === 'prim' && primitiveNamed(expr.name)?.kind === 'effect';
}

function printLiteral({ kind, value }: Literal): string {
  if (kind === 'int') return `(${value} :: Int)`;
  if (kind === 'string') return `(unpack "${value.map(printCharacter).join('')}")`;
  const finite = Object.is(value, -0) ? '-0.0' : String(value);
  return `(${Number.isFinite(value) ? finite : `${Math.sign(value) || 0} / 0`} :: Double)`;
}

function printCharacter(code: number): string {
  const isPlain = code >= 0x20 && code < 0x7f && !'"\\'.includes(String.fromCharCode(code));
  return isPlain ? String.fromCharCode(code) : `\\${code}\\&`;
}

/** A string is always a name or in parentheses already. */
function enclose(document: Document): Document {
  return typeof document === 'string' ? document : ['(', document, ')'];
}

function applied(head: Document, operands: readonly Document[]): Document {
  return operands.length === 0 ? head : group([head, indent(operands.map((operand) => [LINE, operand]))]);
}

function hang(heading: string, body: Document): Document {
  return group([heading, indent([LINE, body])]);
}

function block(parts: readonly Document[], separator: Document): Document {
  return ['{', indent(parts.map((part, index) => [index > 0 ? ';' : '', separator, part])), ' }'];
}
