// Core from S-expressions, for tests:
//   (data T (A 0) (B 2))    (name (params) body)    (\ (x) e)    (let ((x e)) e)    (letrec ((x e)) e)
//   (case e ((B x y) e) (_ e))    12    1.5    "text"    intAdd#    + - == /= <=
import { boolType, CONS, FALSE, listType, NIL, RESULT, TRUE, tupleName } from '../builtin.ts';
import { app, con, double, global, int, lam, letIn, prim, string, variable } from '../syntax.ts';
import type { DataType, Expr, Program } from '../syntax.ts';

type Tree = string | Tree[];

const OPERATORS = { '+': 'intAdd', '-': 'intSub', '==': 'intEq', '/=': 'intNe', '<=': 'intLe' };
const BUILT_IN = { True: TRUE, False: FALSE, Nil: NIL, Cons: CONS, Result: RESULT, Unit: tupleName(0) };

export function readProgram(text: string): Program {
  const forms = readTrees(text) as Tree[][];
  const types: DataType[] = forms
    .filter(([keyword]) => keyword === 'data')
    .map(([, name, ...rest]) => ({
      name: name as string,
      constructors: rest.map(([name, arity]) => ({ name: name as string, arity: Number(arity) })),
    }));
  const functions = forms.filter(([keyword]) => keyword !== 'data');
  const globals = new Set(functions.map(([name]) => name as string));
  const definitions = functions.map(([name, params, body]) => ({
    name: name as string,
    origin: name as string,
    value: lam(params as string[], toExpr(body, globals)),
  }));
  return { types: [boolType, listType, ...types], definitions, entry: 'main' };
}

export function readExpr(text: string): Expr {
  return toExpr(readTrees(text)[0], new Set());
}

function readTrees(text: string): Tree[] {
  const open: Tree[][] = [[]];
  for (const [token] of text.matchAll(/;.*|"[^"]*"|[()]|[^\s()]+/g)) {
    if (token === '(') open.push([]);
    else if (token === ')') open.at(-2).push(open.pop());
    else if (!token.startsWith(';')) open.at(-1).push(token);
  }
  return open[0];
}

function toExpr(tree: Tree, globals: ReadonlySet<string>): Expr {
  if (typeof tree === 'string') return toAtom(tree, globals);
  const read = (part: Tree) => toExpr(part, globals);
  const [head, first, ...rest] = tree;
  if (head === '\\') return lam(first as string[], read(rest[0]));
  if (head === 'let' || head === 'letrec') {
    const bindings = (first as Tree[]).map(([name, value]) => ({ name: name as string, value: read(value) }));
    return letIn(bindings, read(rest[0]), head === 'letrec');
  }
  if (head !== 'case') return app(read(head), tree.slice(1).map(read));
  const fallback = rest.find(([pattern]) => pattern === '_');
  const alts = rest
    .filter((alt) => alt !== fallback)
    .map(([[name, ...vars], body]) => ({ con: BUILT_IN[name] ?? name, vars, body: read(body) }));
  return { kind: 'case', scrutinee: read(first), alts, ...(fallback && { fallback: read(fallback[1]) }) };
}

function toAtom(token: string, globals: ReadonlySet<string>): Expr {
  if (globals.has(token)) return global(token);
  if (token.startsWith('"')) return string(token.slice(1, -1));
  if (/^-?\d+$/.test(token)) return int(BigInt(token));
  if (/^-?\d+\.\d+$/.test(token)) return double(Number(token));
  if (Object.hasOwn(OPERATORS, token)) return prim(OPERATORS[token]);
  if (token.endsWith('#')) return prim(token.slice(0, -1));
  return /^[A-Z]/.test(token) ? con(BUILT_IN[token] ?? token) : variable(token);
}
