// Type families and data families, at the top level and inside classes and instances.
import type { Position } from '../source/diagnostic.ts';
import type { Decl, Equation, FamilyDecl } from './ast.ts';
import { dataBody } from './data.ts';
import type { Parser } from './parser.ts';
import { atAtomicType, declaredHead, kinded, operatorType, optionalKind, optionalQuantifier, type } from './types.ts';

/** What follows `type family` or `data family`. */
export function familyDeclaration(p: Parser, at: Position, isData: boolean): Decl & FamilyDecl {
  const head = declaredHead(p, operatorType(p));
  const resultKind = optionalKind(p);
  if (p.is('=')) p.refuse('TypeFamilyDependencies', 'a name for the result of a family');
  const equations = !isData && p.accept('where') ? p.block(atAtomicType, equation) : undefined;
  return { kind: 'family', at, ...head, isData, resultKind, equations };
}

function equation(p: Parser): Equation {
  optionalQuantifier(p);
  const left = operatorType(p);
  p.expect('=');
  return { left, right: kinded(p, type) };
}

/** What follows `type instance`, `data instance` or `newtype instance`. */
export function familyInstance(p: Parser, at: Position, keyword: string): Decl {
  if (keyword === 'type') return { kind: 'equation', at, ...equation(p) };
  optionalQuantifier(p);
  return { kind: 'dataInstance', at, left: operatorType(p), ...dataBody(p, at, keyword === 'newtype') };
}

export function atAssociated(p: Parser): boolean {
  return p.is('type') || p.is('data') || p.is('newtype');
}

/** In a class, a family or the default for one. In an instance, an instance of one. */
export function associated(p: Parser, owner: 'class' | 'instance'): Decl {
  p.need('TypeFamilies', 'an associated type');
  const { at, kind } = p.next();
  if (p.accept('instance') || owner === 'instance') return familyInstance(p, at, kind);
  if (!p.acceptWord('family') && kind === 'type') {
    const start = p.index;
    operatorType(p);
    const isDefault = p.is('=');
    p.index = start;
    if (isDefault) return familyInstance(p, at, kind);
  }
  return familyDeclaration(p, at, kind !== 'type');
}
