// After scope resolution a name says what it refers to. A top-level entity is `Module.name`; a local variable or a
// type variable is `name_7`, unique in its module. So only global names start with a capital.

export function qualify(module: string, text: string): string {
  return `${module}.${text}`;
}

const MODULE_PREFIX = /^(?:[\p{Lu}\p{Lt}][\p{L}\p{N}\p{M}_']*\.)+(?=.)/u;

export function isGlobal(name: string): boolean {
  return /^[\p{Lu}\p{Lt}]/u.test(name);
}

/** The name as its definition spells it. */
export function sourceName(name: string): string {
  if (name.startsWith("'")) return `'${sourceName(name.slice(1))}`;
  return isGlobal(name) ? name.replace(MODULE_PREFIX, '') : name.replace(/_\d+$/, '');
}

export function moduleOf(name: string): string {
  return MODULE_PREFIX.exec(name)?.[0].slice(0, -1) ?? '';
}

/** The name as a message shows it. */
export function quote(name: string): string {
  return `\`${sourceName(name)}\``;
}

/** Whether a type variable was bound as `{a}`. */
export function isInferred(name: string): boolean {
  return name.startsWith('{');
}

export function isOperator(text: string): boolean {
  return !/^[\p{L}_([]/u.test(text);
}

export function isConstructorName(text: string): boolean {
  return /^[\p{Lu}\p{Lt}:([]/u.test(text);
}

/** Hands out the local names of one module. */
export class LocalNames {
  private count = 0;

  fresh(text: string): string {
    return `${text}_${++this.count}`;
  }
}
