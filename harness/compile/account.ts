// What the compiler says about its own work, as a record holds it. It is cached with the image.
import type { Effort, Lifting } from '../../compiler/options.ts';
import type { ImageOptions } from '../../machines/compile.ts';

export interface Account {
  readonly metrics: {
    readonly lift?: Lifting;
    readonly supercompile?: { readonly steps: number; readonly overBudget: number };
  };
  readonly notes?: readonly string[];
}

const MOST_NAMED = 5;

/** Not named, since they are much the same for every program, and a report says a note once for all that share it. */
const LIBRARY_INTERNALS = /^(Base|Machine)\./;

/** Listens to one compilation. Where the compiler tries again with a smaller budget, the last attempt counts. */
export class Accountant {
  private lift?: Lifting;
  private effort?: Effort;
  private readonly notes = new Set<string>();

  readonly onNote = (note: string): void => void this.notes.add(note);

  readonly listeners: Pick<ImageOptions, 'onLifted' | 'onEffort'> = {
    onLifted: (lifting) => void (this.lift = lifting),
    onEffort: (effort) => void (this.effort = effort),
  };

  account(): Account {
    const { lift, effort } = this;
    const supercompile = effort && { steps: effort.steps, overBudget: effort.overBudget.length };
    const notes = [...this.notes, ...(effort?.overBudget.length ? [budgetNote(effort.overBudget)] : [])];
    return {
      metrics: { ...(lift && { lift }), ...(supercompile && { supercompile }) },
      notes: notes.length > 0 ? notes : undefined,
    };
  }
}

function budgetNote(functions: readonly string[]): string {
  const own = functions.filter((name) => !LIBRARY_INTERNALS.test(name));
  const more = own.length > MOST_NAMED ? ` and ${own.length - MOST_NAMED} more` : '';
  const places = [
    ...(own.length > 0 ? [own.slice(0, MOST_NAMED).join(', ') + more] : []),
    ...(own.length < functions.length ? ['parts of the library'] : []),
  ];
  return `the supercompiler's budget ran out in ${places.join(' and in ')}; the rest of that code was left as it was`;
}
