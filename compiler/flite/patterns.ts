// Source patterns in the form that match.ts takes.
import { variable, type Expr } from '../core/syntax.ts';
import type { Position } from '../source/diagnostic.ts';
import type * as Source from '../syntax/ast.ts';
import type { Pattern } from './match.ts';
import { constructorName, groupInfix, unsupported, type Scope } from './scope.ts';

const ANYTHING: Pattern = { kind: 'any', names: [] };

/** The variables that the patterns bind are added to `bound`. */
export function translatePatterns(
  patterns: readonly Source.Pattern[],
  bound: Map<string, Expr>,
  scope: Scope,
): Pattern[] {
  const { families, fresh, report } = scope.unit;

  function named({ text, at }: Source.Name, pattern: Pattern): Pattern {
    if (bound.has(text)) report(at, `\`${text}\` is bound twice`);
    const name = fresh(text);
    bound.set(text, variable(name));
    return { ...pattern, names: [name, ...pattern.names] };
  }

  function constructed(text: string, fields: readonly Pattern[], at: Position): Pattern {
    const name = constructorName(text, scope);
    return families.hasFields(name, fields.length, at) ? { kind: 'con', name, fields, at, names: [] } : ANYTHING;
  }

  function list(items: readonly Pattern[], at: Position): Pattern {
    return items.reduceRight((rest, item) => constructed(':', [item, rest], at), constructed('[]', [], at));
  }

  function refuse(what: string, at: Position, parts: readonly Source.Pattern[] = []): Pattern {
    unsupported(what, at, scope);
    parts.forEach(translate);
    return ANYTHING;
  }

  function literal(value: Source.Literal, at: Position): Pattern {
    if (value.kind === 'fractional') return refuse('fractions', at);
    return value.kind === 'string' ? list(value.value.map(number), at) : number(value.value);
  }

  function translate(pattern: Source.Pattern): Pattern {
    switch (pattern.kind) {
      case 'var':
        return named(pattern.name, ANYTHING);
      case 'as':
        return named(pattern.name, translate(pattern.pattern));
      case 'wildcard':
      case 'error':
        return ANYTHING;
      case 'literal':
        return literal(pattern.literal, pattern.at);
      case 'con':
        return constructed(pattern.name.text, pattern.args.map(translate), pattern.name.at);
      case 'list':
        return list(pattern.items.map(translate), pattern.at);
      case 'infix':
        return (
          groupInfix(
            pattern.items,
            {
              operand: translate,
              binary: ({ text, at }, left, right) => constructed(text, [left, right], at),
              minus: (operand, at) =>
                operand.kind === 'int' ? number(-operand.value) : refuse('negated patterns', at),
            },
            scope,
          ) ?? ANYTHING
        );
      case 'typed':
        return translate(pattern.pattern);
      case 'nPlusK':
        return refuse('n+k patterns', pattern.at);
      case 'view':
      case 'lazy':
      case 'bang':
        return refuse(`${pattern.kind} patterns`, pattern.at, [pattern.pattern]);
      case 'record': {
        const parts = pattern.fields.map(({ value }) => value);
        return refuse('records', pattern.at, parts);
      }
    }
  }

  return patterns.map(translate);
}

function number(value: bigint | number): Pattern {
  return { kind: 'int', value: BigInt(value), names: [] };
}
