// The declarations that stand only at the top level (Haskell 2010 Report §4.2 and §4.3).
import type { Position } from '../source/diagnostic.ts';
import type { Decl, InstanceHead, Members, Name, Overlap, Role, ValueDecl } from './ast.ts';
import { atValueDeclaration, groupEquations, valueDeclaration } from './bindings.ts';
import { dataBody, namedStrategy, viaStrategy } from './data.ts';
import { associated, atAssociated, familyDeclaration, familyInstance } from './families.ts';
import { binder, nameOf, variable } from './names.ts';
import type { Parser } from './parser.ts';
import { atPatternSynonym, patternSynonym } from './synonyms.ts';
import {
  atomicType,
  contextAndHead,
  declaredHead,
  expectClass,
  kinded,
  operatorType,
  optionalQuantifier,
  signatureType,
  type,
} from './types.ts';

const ROLES: readonly string[] = ['nominal', 'representational', 'phantom'];

export function topDeclaration(p: Parser): Decl {
  const { at } = p.token;
  if (atAssociated(p)) return typeDeclaration(p, at, p.next().kind);
  if (p.accept('class')) return classDeclaration(p, at);
  if (p.accept('instance')) return { kind: 'instance', at, ...instanceHead(p), ...members(p, 'instance') };
  if (p.accept('deriving')) {
    const strategy = namedStrategy(p) ?? viaStrategy(p);
    if (!p.accept('instance')) p.fail('`deriving` must be indented, to continue its `data` declaration', at);
    p.need('StandaloneDeriving', '`deriving instance`', at);
    return { kind: 'deriving', at, strategy, ...instanceHead(p) };
  }
  if (p.accept('default')) return { kind: 'default', at, types: p.inParentheses(type) };
  if (p.accept('foreign')) return foreignImport(p, at);
  if (atPatternSynonym(p)) return patternSynonym(p);
  const decl = atValueDeclaration(p) ? valueDeclaration(p) : p.expected('a declaration');
  if (decl.kind === 'pattern' && decl.pattern.kind === 'bang')
    p.fail('a binding at the top level cannot be strict', at);
  return decl;
}

function typeDeclaration(p: Parser, at: Position, keyword: string): Decl {
  if (p.is('instance') || (p.isWord('family') && keyword !== 'newtype')) {
    p.need('TypeFamilies', keyword === 'type' ? 'a type family' : 'a data family');
    return p.next().kind === 'instance' ? familyInstance(p, at, keyword) : familyDeclaration(p, at, keyword === 'data');
  }
  if (keyword !== 'type') {
    const { context, head } = contextAndHead(p);
    return { kind: 'data', at, ...declaredHead(p, head), context, ...dataBody(p, at, keyword === 'newtype') };
  }
  if (p.isWord('role')) return roleAnnotation(p, at);
  const head = declaredHead(p, operatorType(p));
  if (head.params.length === 0 && p.accept('::')) {
    p.need('StandaloneKindSignatures', 'a kind signature by itself', at);
    return { kind: 'kindSignature', at, name: head.name, type: signatureType(p) };
  }
  p.expect('=');
  return { kind: 'synonym', at, ...head, type: kinded(p, type) };
}

function roleAnnotation(p: Parser, at: Position): Decl {
  p.need('RoleAnnotations', 'a role annotation', at);
  p.next();
  const { name } = declaredHead(p, atomicType(p));
  const roles: (Role | undefined)[] = [];
  while (p.is('_') || p.is('varid')) {
    if (p.is('varid') && !ROLES.includes(p.token.text)) p.expected('`nominal`, `representational` or `phantom`');
    roles.push(p.accept('_') ? undefined : (p.next().text as Role));
  }
  return { kind: 'roles', at, name, roles };
}

function classDeclaration(p: Parser, at: Position): Decl {
  const { context, head } = contextAndHead(p);
  const { name, params } = declaredHead(p, head);
  if (p.is('|')) p.need('FunctionalDependencies', 'a functional dependency');
  else if (params.length !== 1)
    p.need('MultiParamTypeClasses', `a class with ${params.length || 'no'} parameters`, name.at);
  const side = (): Name[] => {
    const names: Name[] = [];
    while (p.is('varid')) names.push(nameOf(p.next()));
    return names;
  };
  const dependencies = p.accept('|') ? p.separated(',', () => ({ from: side(), to: (p.expect('->'), side()) })) : [];
  return { kind: 'class', at, name, params, context, dependencies, ...members(p, 'class') };
}

export function instanceHead(p: Parser): InstanceHead {
  const pragma = /^\s*(OVERLAPPING|OVERLAPPABLE|OVERLAPS|INCOHERENT)\s*$/i.exec(p.token.pragma ?? '');
  const overlap = pragma?.[1]!.toLowerCase() as Overlap | undefined;
  const vars = optionalQuantifier(p);
  const { context, head } = contextAndHead(p);
  return { overlap, vars, context, head: expectClass(p, head) };
}

function members(p: Parser, owner: 'class' | 'instance'): Members {
  const decls: ValueDecl[] = [];
  const found = { associated: [] as Decl[], defaultSignatures: [] as (ValueDecl & { kind: 'signature' })[] };
  const atDefault = (): boolean => owner === 'class' && p.is('default');
  const member = (): void => {
    if (atAssociated(p)) found.associated.push(associated(p, owner));
    else if (!atDefault()) decls.push(valueDeclaration(p));
    else {
      p.need('DefaultSignatures', 'a default signature');
      p.next();
      const decl = valueDeclaration(p);
      found.defaultSignatures.push(decl.kind === 'signature' ? decl : p.fail('expected a signature', decl.at));
    }
  };
  if (p.accept('where')) p.block(() => atValueDeclaration(p) || atAssociated(p) || atDefault(), member);
  for (const { kind, at } of decls) {
    if (kind === 'pattern') p.fail('a method must be defined by its name, not by a pattern', at);
    if (owner === 'instance' && kind === 'signature') p.need('InstanceSigs', 'a type signature in an instance', at);
    if (owner === 'instance' && kind === 'fixity') p.fail('a fixity declaration cannot stand in an instance', at);
  }
  return { ...found, decls: groupEquations(decls) };
}

/** `foreign import ccall "math.h sin" name :: type`, or in the library `foreign import prim "intAdd" name :: type`. */
function foreignImport(p: Parser, at: Position): Decl {
  if (!p.accept('import')) p.fail('`foreign export` is not supported: the machine runs no C', at);
  const isPrimitive = p.dialect.library && p.acceptWord('prim');
  if (!isPrimitive && !p.acceptWord('ccall')) p.fail('only `foreign import ccall` is supported', at);
  if ((p.isWord('safe') || p.isWord('unsafe')) && p.kindAt(p.index + 1) !== '::') p.next();
  const { literal } = p.token;
  const entity = literal?.kind === 'string' ? (p.next(), String.fromCodePoint(...literal.value)) : '';
  const name = binder(p, variable(p));
  p.expect('::');
  if (isPrimitive) return { kind: 'primitive', at, primitive: entity, name, type: signatureType(p) };
  const callee = entity.replace(/^\s*(static\s+)?(\S+\.h\b)?/, '').trim() || name.text;
  return { kind: 'foreign', at, callee, name, type: signatureType(p) };
}
