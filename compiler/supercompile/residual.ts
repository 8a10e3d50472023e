// The residual program as it grows: the paper's `seen` and `bind`.
import { reachable } from '../core/graph.ts';
import { NameSupply } from '../core/names.ts';
import { originOf } from '../core/origins.ts';
import { representationsFor } from '../core/representations.ts';
import { app, type Definition, type Expr, global, int, lam, variable } from '../core/syntax.ts';
import { globalsOf } from '../core/traverse.ts';
import type { Source } from '../optimise/source.ts';
import { isAbandoned, type Path, type Task } from './history.ts';
import { Renaming } from './renaming.ts';

export class Residual {
  private readonly seen = new Map<string, Task>();
  private readonly tasks = new Map<string, Task>();
  private readonly bodies = new Map<string, { readonly body: Expr; readonly uses: ReadonlySet<string> }>();
  private readonly queue: Task[] = [];
  private readonly names: NameSupply;
  private readonly renaming = new Renaming();

  /** `taskFor` starts a source function that the residual program still calls, which keeps its own name. */
  constructor(
    source: Source,
    private readonly taskFor: (name: string) => Task,
  ) {
    this.names = new NameSupply(source.functions.keys());
  }

  /** A call of the function for `term`, which is named now unless a renaming of it has been. */
  tie(term: Expr, { history, account, represented }: Path): Expr {
    const { key, free } = this.renaming.canonical(term, represented);
    let task = this.seen.get(key);
    if (!task || isAbandoned(task)) {
      // Without a parameter it would be a constant, whose value the machine would keep.
      task = {
        name: this.names.fresh(`${account.fn.origin}/h`),
        params: free.length > 0 ? free : ['unused'],
        representations: represented && representationsFor(free, (name) => represented.get(name)),
        term,
        history,
        account,
      };
      this.seen.set(key, task);
      this.schedule(task);
    }
    return app(global(task.name), free.length > 0 ? free.map(variable) : [int(0)], { origin: originOf(term) });
  }

  define({ name }: Task, body: Expr): void {
    const uses = globalsOf(body);
    this.bodies.set(name, { body, uses });
    for (const used of uses) if (!this.tasks.has(used)) this.schedule(this.taskFor(used));
  }

  /** Gives every function that `entry` needs a body. They are driven in the order of naming, which spreads the budget. */
  complete(entry: string, drive: (task: Task) => Expr): Definition[] {
    this.schedule(this.taskFor(entry));
    for (;;) {
      for (const task of this.queue) if (!isAbandoned(task)) this.define(task, drive(task));
      this.queue.length = 0;

      // An abandoned function is needed after all if another branch had tied to it already.
      const live = [...reachable([entry], (name) => this.bodies.get(name)?.uses ?? [])].map((name) =>
        this.tasks.get(name)!,
      );
      for (const task of live.filter(({ name }) => !this.bodies.has(name)))
        this.schedule({ ...task, history: undefined });
      if (this.queue.length > 0) continue;
      return live.map(({ name, params, representations, term, account }) => ({
        name,
        origin: account.fn.origin,
        value: lam(params, this.bodies.get(name)!.body, { origin: originOf(term), representations }),
      }));
    }
  }

  /** Has the task driven, or driven again. */
  schedule(task: Task): void {
    this.tasks.set(task.name, task);
    this.queue.push(task);
  }
}
