// Dictionaries that must exist at run time, for polymorphic recursion and for constructors that hold one. Each has
// only the fields that something selects, so that a class's other methods cost no code.
import { app, con, type DataType, type Definition, type Expr, global, lam, variable } from '../core/syntax.ts';
import type { Dictionary } from '../desugar/index.ts';
import type { ClassLayout } from '../types/index.ts';
import type { Known } from './known-dictionaries.ts';
import type { Linked } from './linked.ts';

export class RunTimeDictionaries {
  private readonly fields = new Map<Dictionary, Map<string, Expr>>();
  private readonly selected = new Set<string>();

  constructor(private readonly linked: Linked) {}

  /** The function that builds the dictionary of `instance`. */
  builder(instance: Dictionary): Expr {
    if (!this.fields.has(instance)) this.fields.set(instance, new Map());
    return global(instance.name);
  }

  build({ instance, args }: Known): Expr {
    return app(
      this.builder(instance),
      args.map((arg) => this.build(arg)),
    );
  }

  selector(name: string): Expr {
    this.selected.add(name);
    return global(name);
  }

  /** Translates the fields that have come to be needed, and tells whether there were any. */
  fill(translate: (field: Expr) => Expr): boolean {
    let found = false;
    for (const [instance, fields] of this.fields) {
      const { selectors } = this.linked.classes.get(instance.className)!;
      selectors.forEach((name, i) => {
        if (!this.selected.has(name) || fields.has(name)) return;
        fields.set(name, translate(instance.fields[i]!));
        found = true;
      });
    }
    return found;
  }

  finish(): { types: DataType[]; definitions: Definition[] } {
    const layouts = new Set([
      ...[...this.fields.keys()].map(({ className }) => this.linked.classes.get(className)!),
      ...[...this.selected].map((name) => this.linked.selectors.get(name)!.layout),
    ]);
    const builders = [...this.fields].map(([{ name, className, params }, fields]) => {
      const layout = this.linked.classes.get(className)!;
      const value = lam(
        params,
        app(
          con(constructorOf(layout)),
          this.live(layout).map((selector) => fields.get(selector)!),
        ),
      );
      return { name, origin: name, value };
    });
    const selectors = [...layouts].flatMap((layout) => {
      const vars = this.live(layout).map((_, i) => `field_${i}`);
      return this.live(layout).map((name, i) => {
        const alts = [{ con: constructorOf(layout), vars, body: variable(vars[i]!) }];
        return { name, origin: name, value: lam(['d'], { kind: 'case', scrutinee: variable('d'), alts }) };
      });
    });
    const types = [...layouts].map((layout) => ({
      name: layout.name,
      constructors: [{ name: constructorOf(layout), arity: this.live(layout).length }],
    }));
    return { types, definitions: [...builders, ...selectors] };
  }

  private live({ selectors }: ClassLayout): string[] {
    return selectors.filter((name) => this.selected.has(name));
  }
}

function constructorOf({ name }: ClassLayout): string {
  return `${name}@Dictionary`;
}
