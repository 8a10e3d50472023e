// The records of a run in progress. The file always holds what is known so far about each output.
import type { ResultRecord } from '../../results/record.ts';
import type { Store } from '../../results/store.ts';
import type { Cell } from '../cells/cell.ts';
import { groupBySubject } from './plan.ts';
import { type Measured, settle } from './settle.ts';

/** The cells that must all print the same. */
export interface Group {
  readonly measured: Measured[];
  /** The different ways in which they have ended. */
  readonly endings: Set<string>;
  arbiter?: ResultRecord;
}

export class Ledger {
  readonly groups: readonly Group[];
  private readonly cells: readonly Cell[];
  private readonly store: Store;
  private readonly groupOf = new Map<string, Group>();
  private readonly settled = new Map<string, ResultRecord>();

  /** `kept` are the records from earlier runs, by their cells' keys. */
  constructor(cells: readonly Cell[], kept: ReadonlyMap<string, ResultRecord>, store: Store) {
    this.cells = cells;
    this.store = store;
    this.groups = groupBySubject(cells).map((members) => {
      const group: Group = { measured: [], endings: new Set() };
      for (const cell of members) {
        this.groupOf.set(cell.key, group);
        if (kept.has(cell.key)) enter(group, { cell, record: kept.get(cell.key)! });
      }
      return group;
    });
  }

  /** Gives the record as it was stored. A second record for a cell is ignored. */
  add(cell: Cell, record: ResultRecord): ResultRecord | undefined {
    if (this.settled.has(cell.key)) return undefined;
    const group = this.groupOf.get(cell.key)!;
    enter(group, { cell, record });
    // While all agree, the first stands for the rest, and a large group is not gone through for each new member.
    const among = group.endings.size > 1 ? group.measured : [...new Set([group.measured[0]!, group.measured.at(-1)!])];
    const records = settle(among);
    const overturns = among.some(
      ({ cell }, index) => (this.settled.get(cell.key) ?? records[index])!.status !== records[index]!.status,
    );
    if (overturns) this.write();
    else this.store.append(records.at(-1)!);
    this.settled.set(cell.key, records.at(-1)!);
    return records.at(-1);
  }

  /** Settles every group afresh, and writes the records in the order of the plan. */
  write(): ResultRecord[] {
    for (const { measured, arbiter } of this.groups) {
      settle(measured, arbiter).forEach((record, index) => this.settled.set(measured[index]!.cell.key, record));
    }
    const records = this.cells.flatMap(({ key }) => this.settled.get(key) ?? []);
    this.store.writeRecords(records);
    return records;
  }
}

function enter({ measured, endings }: Group, entry: Measured): void {
  measured.push(entry);
  const { output } = entry.record;
  if (output) endings.add(JSON.stringify([output.sha256, output.exit, output.exception]));
}
