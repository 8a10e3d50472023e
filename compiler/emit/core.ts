// Core as text for people to read, in Haskell's notation. Primitives end in #.
import { recurse, type Recursion } from '../core/recurse.ts';
import type { DataType, Definition, Expr, Literal, Program } from '../core/syntax.ts';
import { group, indent, LINE, NEWLINE, render, type Document } from './document.ts';

export function printProgram({ types, definitions, entry }: Program): string {
  const heading = [`-- entry: ${entry}`, ...types.map(printType)].join('\n');
  return `${[heading, ...definitions.map(printDefinition)].join('\n\n')}\n`;
}

export function printDefinition({ name, value, origin }: Definition): string {
  const [params, body] = value.kind === 'lam' ? [value.params, value.body] : [[], value];
  const text = render(hang([prefix(name), ...params, '='].join(' '), recurse(body, layOut)));
  return origin === name ? text : `-- from ${origin}\n${text}`;
}

export function printExpr(expr: Expr): string {
  return render(recurse(expr, layOut));
}

function printType({ name, constructors }: DataType): string {
  const alternatives = constructors.map((constructor) => prefix(constructor.name) + ' _'.repeat(constructor.arity));
  return alternatives.length === 0 ? `data ${name}` : `data ${name} = ${alternatives.join(' | ')}`;
}

function* layOut(expr: Expr): Recursion<Expr, Document> {
  switch (expr.kind) {
    case 'var':
    case 'global':
    case 'con':
      return prefix(expr.name);
    case 'prim':
      return `${expr.name}#`;
    case 'lit':
      return printLiteral(expr.literal);
    case 'app': {
      const head = operand(expr.fn, yield expr.fn);
      const args: Document[] = [];
      for (const arg of expr.args) args.push(LINE, operand(arg, yield arg));
      return group([head, indent(args)]);
    }
    case 'lam':
      return hang(`\\${expr.params.join(' ')} ->`, yield expr.body);
    case 'let': {
      const bindings: Document[] = [];
      const separator = expr.bindings.length > 1 ? NEWLINE : ' ';
      for (const { name, value } of expr.bindings) bindings.push(separator, hang(`${prefix(name)} =`, yield value));
      const keyword = expr.recursive ? 'letrec' : 'let';
      return [group([keyword, indent(bindings), LINE, 'in']), NEWLINE, yield expr.body];
    }
    case 'case': {
      const scrutinee = operand(expr.scrutinee, yield expr.scrutinee, 'app');
      const alts: Document[] = [];
      for (const { con, vars, body } of expr.alts) {
        alts.push(NEWLINE, hang([prefix(con), ...vars, '->'].join(' '), yield body));
      }
      if (expr.fallback) alts.push(NEWLINE, hang('_ ->', yield expr.fallback));
      return ['case ', indent(scrutinee), ' of', indent(alts)];
    }
  }
}

/** `body` after `heading` if it fits there, and otherwise indented below it. */
function hang(heading: string, body: Document): Document {
  return group([heading, indent([LINE, body])]);
}

function operand(expr: Expr, document: Document, bare?: Expr['kind']): Document {
  const compound = expr.kind === 'app' || expr.kind === 'lam' || expr.kind === 'let' || expr.kind === 'case';
  return compound && expr.kind !== bare ? ['(', document, ')'] : document;
}

/** Operators go in parentheses. */
function prefix(name: string): string {
  return /[-!#$%&*+./<=>?@\\^|~:]$/.test(name) ? `(${name})` : name;
}

function printLiteral(literal: Literal): string {
  if (literal.kind === 'string')
    return JSON.stringify(literal.value.map((code) => String.fromCodePoint(code)).join(''));
  const digits = Object.is(literal.value, -0) ? '-0' : String(literal.value);
  const text = literal.kind === 'double' && /^-?\d+$/.test(digits) ? `${digits}.0` : digits;
  return text.startsWith('-') ? `(${text})` : text;
}
