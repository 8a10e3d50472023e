// The entities that a module's own declarations define.
import type { Report } from '../source/diagnostic.ts';
import type * as Ast from '../syntax/ast.ts';
import { spine } from '../syntax/types.ts';
import { definedBy, doubtfulNames, fixitiesIn } from './bindings.ts';
import { type Entities, type Entity, noEntities } from './entities.ts';
import { qualify, sourceName } from './names.ts';
import { checkDistinct } from './scope.ts';
import type { TopLevel } from './top-level.ts';

type Definition = Omit<Entity, 'name'> & { readonly name: Ast.Name };

export function isTypeDecl(decl: Ast.Decl): decl is Ast.Decl & { kind: 'data' | 'synonym' | 'class' | 'family' } {
  return decl.kind === 'data' || decl.kind === 'synonym' || decl.kind === 'class' || decl.kind === 'family';
}

/** A declaration, and the families or instances of them that are inside it. */
export function withAssociated(decl: Ast.Decl): Ast.Decl[] {
  return decl.kind === 'class' || decl.kind === 'instance' ? [decl, ...decl.associated] : [decl];
}

/** `draft` holds the types in scope, which tell whose the constructors of a data family's instance are. */
export function ownEntities(module: string, decls: readonly Ast.Decl[], report: Report, draft?: TopLevel): Entities {
  const own = noEntities();
  const broken = (text: string): Entity => ({ name: qualify(module, text), kind: 'broken' });

  const types = decls.flatMap((outer) =>
    withAssociated(outer)
      .filter(isTypeDecl)
      .map((decl) => ({ decl, outer })),
  );
  checkDistinct(
    types.map(({ decl }) => decl.name),
    report,
    'is defined twice',
  );
  for (const { decl, outer } of types) {
    const { text } = decl.name;
    const isData = decl.kind === 'data' || (decl.kind === 'family' && decl.isData);
    const kind = decl.kind === 'class' ? 'class' : isData ? 'type' : 'alias';
    const parent = outer !== decl && outer.kind === 'class' ? qualify(module, outer.name.text) : undefined;
    own.types.set(text, own.types.has(text) ? broken(text) : { name: qualify(module, text), kind, parent });
  }
  for (const decl of decls)
    if (decl.kind === 'broken') for (const { text } of decl.types) own.types.set(text, broken(text));

  const values = decls.flatMap(withAssociated).flatMap((decl) => valuesOf(module, decl, draft));
  const valueNames = values.map(({ name }) => name);
  const doubtful = doubtfulNames(decls, valueNames, report);
  const members = decls.flatMap((decl) => (decl.kind === 'class' ? decl.decls : []));
  const texts = new Set(valueNames.map(({ text }) => text));
  for (const member of members) {
    if (member.kind === 'broken') for (const { text } of member.values) if (!texts.has(text)) doubtful.add(text);
  }
  const isDefined = (text: string): boolean => texts.has(text) || doubtful.has(text) || own.types.has(text);
  const fixities = fixitiesIn([...decls, ...members], isDefined, report);

  for (const { name, ...entity } of values) {
    const { text } = name;
    const owner = entity.parent === undefined ? undefined : own.types.get(sourceName(entity.parent));
    if (owner?.kind === 'broken') doubtful.add(text);
    own.values.set(text, { ...entity, name: qualify(module, text), fixity: fixities.get(text) });
  }
  for (const [text, fixity] of fixities)
    if (own.types.has(text)) own.types.set(text, { ...own.types.get(text)!, fixity });
  for (const text of doubtful) own.values.set(text, { ...own.values.get(text), ...broken(text) });
  return own;
}

function valuesOf(module: string, decl: Ast.Decl, draft: TopLevel | undefined): Definition[] {
  const own = ({ text }: Ast.Name): string => qualify(module, text);
  switch (decl.kind) {
    case 'data':
    case 'dataInstance': {
      const parent = decl.kind === 'data' ? own(decl.name) : familyOf(decl.left, draft);
      const labelsOf = ({ fields }: Ast.ConstructorDecl): Ast.Name[] => fields.flatMap(({ label }) => label ?? []);
      // Constructors of one type may share a field.
      const distinct = new Map(
        decl.constructors
          .flatMap(labelsOf)
          .toReversed()
          .map((label) => [label.text, label]),
      );
      return [
        ...decl.constructors.map((each): Definition => ({
          name: each.name,
          kind: 'constructor',
          parent,
          fields: labelsOf(each).map(own),
        })),
        ...[...distinct.values()].map((name): Definition => ({ name, kind: 'field', parent })),
      ];
    }
    case 'class': {
      const names = decl.decls.flatMap((member) => (member.kind === 'signature' ? member.names : []));
      return names.map((name) => ({ name, kind: 'method', parent: own(decl.name) }));
    }
    case 'patternSynonym': {
      const labels = decl.isRecord ? decl.params : [];
      const shape = {
        kind: 'pattern',
        arity: decl.params.length,
        builds: !!decl.builder,
        fields: labels.map(own),
      } as const;
      const synonym = { ...shape, name: own(decl.name) };
      return [{ ...shape, name: decl.name }, ...labels.map((name): Definition => ({ name, kind: 'field', synonym }))];
    }
    case 'primitive':
    case 'foreign':
      return [{ name: decl.name, kind: 'value' }];
    default:
      return definedBy([decl]).map((name) => ({ name, kind: 'value' }));
  }
}

/** In an instance of a class, the family may be in scope only with a qualifier. */
function familyOf(left: Ast.Type, draft: TopLevel | undefined): string | undefined {
  const { head } = spine(left);
  if (head.kind !== 'con' || !draft) return undefined;
  const isMeant = ({ name, parent }: Entity): boolean => parent !== undefined && sourceName(name) === head.name.text;
  return (draft.peek('types', head.name) ?? [...draft.names.types.values()].flat().find(isMeant))?.name;
}
