// A run's progress, on standard error: one line that changes on a terminal, and a log anywhere else.
import { metricOf } from '../../results/metrics.ts';
import type { ResultRecord } from '../../results/record.ts';
import { type Cell, describeLabel, varyingFactors } from '../cells/cell.ts';
import type { Observer } from '../run/run.ts';
import { counted } from '../basics/wording.ts';
import { harmless } from './terminal.ts';

const BAR_WIDTH = 20;
const REDRAW_MILLISECONDS = 250;

/** A log has a line for every cell of a run up to this size. Of a larger one it has a line every few seconds. */
const MOST_LOGGED = 200;
const LOG_MILLISECONDS = 2000;

export class Progress implements Observer {
  private readonly name: string;
  private readonly stream = process.stderr;
  private readonly running = new Set<string>();
  private readonly started = Date.now();
  private factors: readonly string[] = [];
  private total = 0;
  private done = 0;
  private lastLogged = Date.now();
  private timer?: NodeJS.Timeout;

  constructor(name: string) {
    this.name = harmless(name);
  }

  onPlan(cells: readonly Cell[], pending: readonly Cell[]): void {
    this.factors = varyingFactors(cells.map(({ label }) => label));
    this.total = cells.length;
    this.done = cells.length - pending.length;
    const already =
      pending.length === 0
        ? ', all done already'
        : this.done > 0
          ? `, ${this.done.toLocaleString('en')} done already`
          : '';
    this.log(`${this.name}: ${counted(this.total, 'cell')} at size ${cells[0]!.label.size}${already}`);
    if (this.stream.isTTY) this.timer = setInterval(() => this.draw(), REDRAW_MILLISECONDS).unref();
  }

  onStart(cell: Cell): void {
    this.running.add(this.describe(cell));
  }

  onRecord(cell: Cell, record: ResultRecord): void {
    this.running.delete(this.describe(cell));
    this.done++;
    const isDue = this.total <= MOST_LOGGED || Date.now() - this.lastLogged > LOG_MILLISECONDS;
    if (this.stream.isTTY || !isDue) return;
    this.lastLogged = Date.now();
    this.log(`[${this.count()}] ${this.describe(cell)}: ${outcomeOf(record)}`);
  }

  onWarning(message: string): void {
    this.log(`warning: ${harmless(message)}`);
  }

  end(): void {
    clearInterval(this.timer);
    this.clear();
  }

  private describe({ label }: Cell): string {
    return harmless(describeLabel(label, this.factors));
  }

  private count(): string {
    return `${String(this.done).padStart(String(this.total).length)}/${this.total}`;
  }

  private draw(): void {
    const filled = Math.floor((BAR_WIDTH * this.done) / this.total);
    const seconds = Math.floor((Date.now() - this.started) / 1000);
    const line = `[${'#'.repeat(filled).padEnd(BAR_WIDTH, '.')}] ${this.count()}  ${seconds} s  ${[...this.running].join(', ')}`;
    this.clear();
    this.stream.write(line.slice(0, (this.stream.columns || 80) - 1));
  }

  private log(line: string): void {
    this.clear();
    this.stream.write(`${line}\n`);
  }

  private clear(): void {
    if (this.stream.isTTY) this.stream.write('\r\x1b[K');
  }
}

function outcomeOf(record: ResultRecord): string {
  // Which of two outputs is wrong, if either, may not be known until the end.
  if (record.status === 'wrong-output') return 'the output differs';
  const cycles = metricOf(record, 'cycles.total');
  if (cycles !== undefined) return counted(cycles, 'cycle');
  const seconds = metricOf(record, 'seconds.run');
  return seconds === undefined ? record.status : `${seconds.toFixed(3)} s`;
}
