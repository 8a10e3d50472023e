// Pattern synonyms, as functions. `pattern P a b <- p` is its matcher,
//
//     P@match subject succeed fail = case subject of { p -> succeed a b; _ -> fail }
//
// and, if it can be an expression, its builder `P`. So the checker infers and checks them as it does any function.
import { stronglyConnected } from '../core/graph.ts';
import type { Position } from '../source/diagnostic.ts';
import type * as Ast from '../syntax/ast.ts';
import { applied, spine } from '../syntax/types.ts';
import { variablesOf } from './patterns.ts';
import { spellOut } from './records.ts';
import { checkDistinct, type Scope } from './scope.ts';
import { variablesIn } from './types.ts';

type Synonym = Ast.Decl & { kind: 'patternSynonym' };
type Signature = Ast.Decl & { kind: 'patternSignature' };

export function matcherOf(synonym: string): string {
  return `${synonym}@match`;
}

/** The declarations that the synonyms among `decls` stand for. */
export function expandSynonyms(scope: Scope, decls: readonly Ast.Decl[]): Ast.ValueDecl[] {
  const synonyms = decls.filter((decl) => decl.kind === 'patternSynonym');
  const signed = decls.flatMap((decl) =>
    decl.kind === 'patternSignature' ? decl.names.map((name) => ({ name, decl })) : [],
  );
  checkDistinct(
    signed.map(({ name }) => name),
    scope.report,
    'has two type signatures',
  );
  for (const { name } of signed) {
    if (!synonyms.some((decl) => decl.name.text === name.text) && scope.top.peek('values', name)?.kind !== 'broken')
      scope.report(name.at, `\`${name.text}\` has a type signature but no definition beside it`);
  }
  const uses = ({ pattern }: Synonym): Synonym[] =>
    synonyms.filter(({ name }) => constructorsIn(pattern).includes(name.text));
  const cycles = stronglyConnected(synonyms, uses).filter(
    ([first, ...others]) => others.length > 0 || uses(first!).includes(first!),
  );
  for (const [first] of cycles)
    scope.report(first!.at, `the pattern synonym \`${first!.name.text}\` is defined in terms of itself`);
  return synonyms.flatMap((synonym) => {
    const signature = signed.find(({ name }) => name.text === synonym.name.text)?.decl;
    const bound = variablesOf(spellOut(scope, synonym.pattern));
    const unbound = synonym.params.find(({ text }) => !bound.some((name) => name.text === text));
    if (unbound) scope.report(unbound.at, `the pattern does not bind \`${unbound.text}\``);
    const sound =
      !unbound && !cycles.flat().includes(synonym) && checkDistinct(synonym.params, scope.report, 'is bound twice');
    return [
      ...(signature ? signaturesOf(scope, synonym, signature) : []),
      matcher(scope, synonym, sound),
      ...builder(scope, synonym, sound),
      ...(synonym.isRecord ? synonym.params.map((field) => selector(synonym, field)) : []),
    ];
  });
}

function constructorsIn(pattern: Ast.Pattern): string[] {
  const own = (name: Ast.Name): string[] => (name.qualifier === undefined ? [name.text] : []);
  switch (pattern.kind) {
    case 'con':
      return [...own(pattern.name), ...pattern.args.flatMap(constructorsIn)];
    case 'record':
      return [...own(pattern.name), ...pattern.fields.flatMap(({ value }) => constructorsIn(value))];
    case 'infix':
      return pattern.items.flatMap((item) => (item.kind === 'operand' ? constructorsIn(item.operand) : own(item.name)));
    case 'list':
      return pattern.items.flatMap(constructorsIn);
    default:
      return 'pattern' in pattern ? constructorsIn(pattern.pattern) : [];
  }
}

const variable = (name: Ast.Name): Ast.Expr & Ast.Pattern => ({ kind: 'var', at: name.at, name });

function clause(at: Position, patterns: readonly Ast.Pattern[], body: Ast.Expr): Ast.Clause {
  return { at, patterns, rhs: { choices: [{ guards: [], body }], where: [] } };
}

/** A parameter that Strict leaves lazy. */
function parameter(scope: Scope, pattern: Ast.Pattern): Ast.Pattern {
  return scope.extensions.has('Strict') ? { kind: 'lazy', at: pattern.at, pattern } : pattern;
}

function matcher(scope: Scope, { at, name, params, pattern }: Synonym, sound: boolean): Ast.ValueDecl {
  const [succeed, fail] = [variable({ text: 'succeed@', at }), variable({ text: 'fail@', at })];
  const any: Ast.Pattern = { kind: 'wildcard', at };
  const success: Ast.Expr = { kind: 'app', at: pattern.at, fn: succeed, args: params.map(variable) };
  const lazily = (patterns: Ast.Pattern[]): Ast.Pattern[] => patterns.map((each) => parameter(scope, each));
  const clauses = sound
    ? [clause(at, lazily([pattern, succeed, any]), success), clause(at, lazily([any, any, fail]), fail)]
    : [clause(at, [], { kind: 'error', at })];
  return { kind: 'function', at, name: { ...name, text: matcherOf(name.text) }, clauses };
}

function builder(
  scope: Scope,
  { at, name, params, pattern, builder: clauses }: Synonym,
  sound: boolean,
): Ast.ValueDecl[] {
  if (clauses !== 'implicit') return clauses ? [{ kind: 'function', at, name, clauses }] : [];
  let flaw: Position | undefined;
  const backwards = (part: Ast.Pattern): Ast.Expr => {
    const { at: here } = part;
    switch (part.kind) {
      case 'literal': {
        const operand: Ast.Expr = { kind: 'literal', at: here, literal: part.literal };
        return part.negated
          ? {
              kind: 'infix',
              at: here,
              items: [
                { kind: 'minus', at: here },
                { kind: 'operand', operand },
              ],
            }
          : operand;
      }
      case 'con':
        return {
          kind: 'app',
          at: here,
          fn: { kind: 'con', at: here, name: part.name },
          args: part.args.map(backwards),
        };
      case 'record':
        return { ...part, fields: part.fields.map((field) => ({ ...field, value: backwards(field.value) })) };
      case 'infix':
        return {
          ...part,
          items: part.items.map((item) =>
            item.kind === 'operand' ? { ...item, operand: backwards(item.operand) } : item,
          ),
        };
      case 'list':
        return { ...part, items: part.items.map(backwards) };
      case 'bang':
      case 'typed':
        return backwards(part.pattern);
      default:
        if (part.kind === 'var' && params.some(({ text }) => text === part.name.text)) return part;
        flaw ??= here;
        return { kind: 'error', at: here };
    }
  };
  const body: Ast.Expr = sound ? backwards(pattern) : { kind: 'error', at };
  if (flaw)
    scope.report(
      flaw,
      `this part of the pattern cannot be read as an expression, so \`${name.text}\` needs \`<-\` for its \`=\``,
    );
  const patterns = sound ? params.map((param) => parameter(scope, variable(param))) : [];
  return [{ kind: 'function', at, name, clauses: [clause(at, patterns, body)] }];
}

function selector({ at, name, params }: Synonym, field: Ast.Name): Ast.ValueDecl {
  const args = params.map((param): Ast.Pattern => (param === field ? variable(field) : { kind: 'wildcard', at }));
  return {
    kind: 'function',
    at,
    name: field,
    clauses: [clause(at, [{ kind: 'con', at, name, args }], variable(field))],
  };
}

/** `required => provided => a -> b -> t` gives the matcher `required => t -> (provided => a -> b -> r) -> r -> r`. */
function signaturesOf(scope: Scope, synonym: Synonym, { at, required, provided, type }: Signature): Ast.ValueDecl[] {
  const { name } = synonym;
  const args: Ast.Type[] = [];
  let subject = type;
  while (args.length < synonym.params.length) {
    const { head, args: parts } = spine(subject);
    if (head.kind !== 'con' || head.name.text !== '->') {
      scope.report(at, `this signature gives \`${name.text}\` fewer arguments than its definition does`);
      subject = { kind: 'error', at };
      break;
    }
    args.push(parts[0]!);
    subject = parts[1]!;
  }
  const isIn = (names: readonly Ast.Name[]) => (other: Ast.Name) => names.some(({ text }) => text === other.text);
  const universals = required.vars ?? variablesIn([...required.context, subject]);
  const all = variablesIn([...required.context, ...provided.context, type]);
  const existentials = provided.vars ?? (required.vars ? [] : all.filter((each) => !isIn(universals)(each)));

  const result: Ast.Type = { kind: 'var', at, name: { text: 'r@', at } };
  const arrows = (params: Ast.Type[]): Ast.Type =>
    params.reduceRight((rest, param) => applied({ text: '->', at }, [param, rest]), result);
  const succeed: Ast.Type = { kind: 'forall', at, vars: existentials, context: provided.context, body: arrows(args) };
  const ordered = required.vars ?? all.filter(isIn(universals));
  const matches: Ast.Type = {
    kind: 'forall',
    at,
    vars: [...ordered, result.name],
    context: required.context,
    body: arrows([subject, succeed, result]),
  };
  const builds: Ast.Type = {
    kind: 'forall',
    at,
    vars: [...ordered, ...existentials],
    context: [...required.context, ...provided.context],
    body: type,
  };
  const sound = subject.kind !== 'error';
  const signature = (text: string, meaning: Ast.Type): Ast.ValueDecl => ({
    kind: 'signature',
    at,
    names: [{ ...name, text }],
    type: sound ? meaning : subject,
  });
  return [signature(matcherOf(name.text), matches), ...(synonym.builder ? [signature(name.text, builds)] : [])];
}
