// The fast engine. A run starts on the stepper; the functions that it keeps unfolding are translated to WebAssembly, a
// batch at a time, and from then on the stepper sees only the transitions that translated code leaves to it.
import * as isa from '../../isa/index.ts';
import * as convention from './convention.ts';
import { Ledger } from './ledger.ts';
import type { Steppable, Target } from './target.ts';
import { type Enter, Translator } from './translator.ts';

// V8 folds a module's own constants into its loops, but not imported ones.
const { FUN, TAG_MASK } = isa;
const { BIAS, CELL } = convention;

/** When to translate. Tests translate everything at once; the counts are the same either way. */
export interface Patience {
  /** How often the stepper meets a function before it joins the next batch. */
  readonly perFunction: number;
  /** How often it meets those in the batch before they are translated. */
  readonly perBatch: number;
  /** And how much more often, for each of them. */
  readonly perMember: number;
}

const PATIENCE: Patience = { perFunction: 4, perBatch: 500, perMember: 15 };

/** In place of a count: translated, or the stepper's for good. */
const SETTLED = -1;

export class FastEngine {
  private readonly ledger: Ledger;
  private readonly translator: Translator;
  /** By a Fun or a Prim without its low three bits. */
  private readonly meetings: Float64Array;
  private readonly waiting = new Set<number>();
  private waited = 0;

  /** The machine has left `reservedWords(numbers)` free. */
  constructor(
    private readonly machine: Steppable,
    private readonly target: Target,
    numbers: number,
    private readonly patience = PATIENCE,
  ) {
    this.ledger = new Ledger(machine, convention.accountsStart(numbers), numbers);
    this.translator = new Translator(machine, target, this.ledger);
    this.meetings = new Float64Array(2 * numbers);
    machine.tally.settle = () => this.ledger.settle();
  }

  run(): void {
    const { machine } = this;
    while (!machine.ending) {
      const { enter } = this.translator;
      if (enter && !machine.isPastLimit) this.runTranslated(enter);
      const top = machine.words[machine.sp]!;
      const hasTranslated = (top & TAG_MASK) === FUN && this.meet(top);
      if (!hasTranslated) machine.step();
    }
  }

  private runTranslated(enter: Enter): void {
    const { machine, ledger } = this;
    const { words, tally, indirectionsLeft } = machine;
    words[CELL.floor >> 2] = (machine.floor << 2) - BIAS;
    words[CELL.stackBase >> 2] = ((machine.stackBase ?? machine.floor) << 2) - BIAS;
    words[CELL.stackLimit >> 2] = (machine.stackLimit << 2) - BIAS;
    words[CELL.heapLimit >> 2] = machine.heapLimit << 2;
    if (ledger.profiling) words[CELL.account >> 2] = ledger.accountOf(tally.current);

    enter((machine.sp << 2) - BIAS, machine.hp << 2, indirectionsLeft);

    machine.sp = (words[CELL.sp >> 2]! + BIAS) >> 2;
    machine.floor = (words[CELL.floor >> 2]! + BIAS) >> 2;
    machine.hp = words[CELL.hp >> 2]! >> 2;
    const left = words[CELL.singles >> 2]!;
    ledger.singles += indirectionsLeft - left + (words[(CELL.singles >> 2) + 1]! >>> 0);
    machine.indirectionsLeft = left;
    if (ledger.profiling) tally.current = ledger.functionOf(words[CELL.account >> 2]!);
  }

  /** Counts a Fun or a Prim that was left to the stepper, and says whether that led to a translation. */
  private meet(node: number): boolean {
    const { meetings, waiting, patience, translator } = this;
    const index = node >> 3;
    if (meetings[index] === SETTLED || ++meetings[index]! < patience.perFunction) return false;
    if (translator.canTranslate(node)) waiting.add(node);
    else meetings[index] = SETTLED;
    if (++this.waited < patience.perBatch + patience.perMember * waiting.size) return false;

    const hottestFirst = [...waiting].sort((a, b) => meetings[b >> 3]! - meetings[a >> 3]!);
    const translated = translator.translate(hottestFirst);
    for (const each of translated) meetings[each >> 3] = SETTLED;
    waiting.clear();
    this.waited = 0;
    return translated.length > 0;
  }
}
