// The definition that the machine evaluates.
import { app, type Definition, type Expr, global } from '../core/syntax.ts';
import { isMinimal, type Target } from '../core/target.ts';
import { knownTypes, knownValues } from '../known.ts';
import { DoesNotFit } from '../source/diagnostic.ts';
import { evaluate } from './known-dictionaries.ts';
import type { Linked } from './linked.ts';

/** `main` is an IO action of the module so named. */
export function entryOf(linked: Linked, module: string, main: Expr, target: Target): Definition {
  const [name, origin] = [`${module}.main@entry`, `${module}.main`];
  if (!isMinimal(target)) return { name, origin, value: app(global(knownValues.runMain), [main]) };
  const value = printed(linked, main, new Set());
  if (!value) {
    const { larger } = target;
    throw new DoesNotFit(
      `this program needs input or output, which ${target.name} does not have: there \`main\` must be an Int, ` +
        `or \`print e\` for an integer \`e\`.${larger ? ` ${larger.name.replace(/^t/, 'T')} has it (${larger.flag}).` : ''}`,
    );
  }
  return (value.kind === 'global' && linked.definitions.get(value.name)) || { name, origin, value };
}

/** The integer that `action` prints, if it does just that. */
function printed(linked: Linked, action: Expr, seen: Set<string>): Expr | undefined {
  switch (action.kind) {
    case 'global': {
      const definition = seen.has(action.name) ? undefined : linked.definitions.get(action.name);
      return definition && printed(linked, definition.value, seen.add(action.name));
    }
    case 'let': {
      const body = printed(linked, action.body, seen);
      return body && { ...action, body };
    }
    case 'app': {
      const { fn, args } = action;
      if (fn.kind !== 'global') return undefined;
      if (fn.name === knownValues['.'] && args.length === 3)
        return printed(linked, app(args[0]!, [app(args[1]!, [args[2]!])]), seen);
      if (fn.name !== knownValues.print) return undefined;
      const type = evaluate(linked, args[0]!, new Map())?.instance.typeName;
      return type === knownTypes.Int || type === knownTypes.Integer ? args[1] : undefined;
    }
    default:
      return undefined;
  }
}
