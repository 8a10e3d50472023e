// The entities that a module's own declarations define.
import type { Report } from '../source/diagnostic.ts';
import type * as Ast from '../syntax/ast.ts';
import { definedBy, doubtfulNames, fixitiesIn } from './bindings.ts';
import { type Entities, type Entity, noEntities } from './entities.ts';
import { qualify } from './names.ts';
import { checkDistinct } from './scope.ts';

interface Definition {
  readonly name: Ast.Name;
  readonly kind: Entity['kind'];
  readonly parent?: Ast.Name;
}

export function isTypeDecl(decl: Ast.Decl): decl is Ast.Decl & { kind: 'data' | 'synonym' | 'class' } {
  return decl.kind === 'data' || decl.kind === 'synonym' || decl.kind === 'class';
}

export function ownEntities(module: string, decls: readonly Ast.Decl[], report: Report): Entities {
  const own = noEntities();
  const broken = (text: string): Entity => ({ name: qualify(module, text), kind: 'broken' });

  const types = decls.filter(isTypeDecl);
  const typeNames = types.map(({ name }) => name);
  checkDistinct(typeNames, report, 'is defined twice');
  for (const { name, kind } of types) {
    const entity: Entity = { name: qualify(module, name.text), kind: kind === 'class' ? 'class' : 'type' };
    own.types.set(name.text, own.types.has(name.text) ? broken(name.text) : entity);
  }
  for (const decl of decls)
    if (decl.kind === 'broken') for (const { text } of decl.types) own.types.set(text, broken(text));

  const values = decls.flatMap(valuesOf);
  const valueNames = values.map(({ name }) => name);
  const doubtful = doubtfulNames(decls, valueNames, report);
  const members = decls.flatMap((decl) => (decl.kind === 'class' ? decl.decls : []));
  const texts = new Set(valueNames.map(({ text }) => text));
  for (const member of members) {
    if (member.kind === 'broken') for (const { text } of member.values) if (!texts.has(text)) doubtful.add(text);
  }
  const isDefined = (text: string): boolean => texts.has(text) || doubtful.has(text) || own.types.has(text);
  const fixities = fixitiesIn([...decls, ...members], isDefined, report);

  for (const {
    name: { text },
    kind,
    parent,
  } of values) {
    if (parent && own.types.get(parent.text)!.kind === 'broken') doubtful.add(text);
    const entity = { name: qualify(module, text), kind, parent: parent && qualify(module, parent.text) };
    own.values.set(text, { ...entity, fixity: fixities.get(text) });
  }
  for (const text of doubtful) own.values.set(text, { ...own.values.get(text), ...broken(text) });
  return own;
}

function valuesOf(decl: Ast.Decl): Definition[] {
  switch (decl.kind) {
    case 'data': {
      // Constructors of one type may share a field.
      const labels = decl.constructors.flatMap(({ fields }) => fields.flatMap(({ label }) => label ?? []));
      const distinct = new Map(labels.toReversed().map((label) => [label.text, label]));
      return [
        ...decl.constructors.map(({ name }): Definition => ({ name, kind: 'constructor', parent: decl.name })),
        ...[...distinct.values()].map((name): Definition => ({ name, kind: 'field', parent: decl.name })),
      ];
    }
    case 'class': {
      const names = decl.decls.flatMap((member) => (member.kind === 'signature' ? member.names : []));
      return names.map((name) => ({ name, kind: 'method', parent: decl.name }));
    }
    case 'primitive':
      return [{ name: decl.name, kind: 'value' }];
    default:
      return definedBy([decl]).map((name) => ({ name, kind: 'value' }));
  }
}
