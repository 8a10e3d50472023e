// Pattern synonyms and their signatures.
import type { Clause, Decl, Name } from './ast.ts';
import { rightHandSide } from './bindings.ts';
import { atConstructor, binder, constructor, operator, variable } from './names.ts';
import type { Parser } from './parser.ts';
import { atPattern, pattern, typedPattern } from './patterns.ts';
import { optionalContext, optionalQuantifier, type } from './types.ts';

/** Without the extension, `pattern` is a name like any other, and only a signature or a `<-` gives it away. */
export function atPatternSynonym(p: Parser): boolean {
  if (!p.isWord('pattern')) return false;
  if (p.has('PatternSynonyms')) return true;
  let index = p.index + 1;
  while (['varid', 'conid', 'consym', '(', '{'].includes(p.kindAt(index))) index = p.after(index);
  return index > p.index + 1 && ['::', '<-'].includes(p.kindAt(index));
}

export function patternSynonym(p: Parser): Decl {
  p.need('PatternSynonyms', 'a pattern synonym');
  const { at } = p.next();
  if (atConstructor(p) && ['::', ','].includes(p.kindAt(p.after(p.index)))) {
    const names = p.separated(',', () => binder(p, constructor(p)));
    p.expect('::');
    const required = { vars: optionalQuantifier(p), context: optionalContext(p) ?? [] };
    const provided = { vars: optionalQuantifier(p), context: optionalContext(p) ?? [] };
    return { kind: 'patternSignature', at, names, required, provided, type: type(p) };
  }
  const head = synonymHead(p);
  if (p.accept('=')) return { kind: 'patternSynonym', at, ...head, pattern: typedPattern(p), builder: 'implicit' };
  p.expect('<-', '`=` or `<-`');
  const matched = typedPattern(p);
  const builder = p.accept('where') ? p.block(atPattern, () => builderClause(p, head.name)) : undefined;
  if (builder?.length === 0) p.expected(`an equation for \`${head.name.text}\``);
  return { kind: 'patternSynonym', at, ...head, pattern: matched, builder };
}

function synonymHead(p: Parser): { name: Name; params: Name[]; isRecord: boolean } {
  const param = (): Name => binder(p, variable(p));
  if (!atConstructor(p)) {
    const left = param();
    return { name: binder(p, operator(p)), params: [left, param()], isRecord: false };
  }
  const name = binder(p, constructor(p));
  if (p.is('{')) return { name, params: p.braced(param), isRecord: true };
  const params: Name[] = [];
  while (p.is('varid')) params.push(param());
  return { name, params, isRecord: false };
}

function builderClause(p: Parser, name: Name): Clause {
  const left = pattern(p);
  const { at } = left;
  const [first, middle, last, more] = left.kind === 'infix' ? left.items : [];
  if (left.kind === 'con' && left.name.text === name.text)
    return { at, patterns: left.args, rhs: rightHandSide(p, '=') };
  if (first?.kind !== 'operand' || last?.kind !== 'operand' || middle?.kind !== 'operator' || more)
    p.fail(`expected an equation for \`${name.text}\``, at);
  if (middle.name.text !== name.text) p.fail(`expected an equation for \`${name.text}\``, at);
  return { at, patterns: [first.operand, last.operand], rhs: rightHandSide(p, '=') };
}
