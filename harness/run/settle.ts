// Decides which of one program's outputs are right, so that a wrong answer never contributes a number.
//
// An expected output decides if there is one. Otherwise the most trustworthy cells do, provided that they agree: the
// reference evaluator, or else the cells that compile the program as written. Where the program may raise any of
// several exceptions, each ending that the reference evaluator finds is right, and no other.
import type { Output, ResultRecord } from '../../results/record.ts';
import { quoted } from '../wording.ts';
import { type Cell, describeLabel, varyingFactors } from './cell.ts';

export interface Measured {
  readonly cell: Cell;
  readonly record: ResultRecord;
}

/** `arbiter` is a run of the reference evaluator that is no part of the experiment. */
export function settle(group: readonly Measured[], arbiter?: ResultRecord): ResultRecord[] {
  const ended = group.filter(({ record }) => record.output?.exit !== undefined);
  const isOracle = ({ cell, record }: Measured): boolean =>
    record.output?.alternatives !== undefined && (cell.plain || record.checked === 'reference');
  const oracles = [...(arbiter?.output?.exit === undefined ? [] : [arbiter]), ...recordsOf(ended.filter(isOracle))];
  const succeeded = ended.filter(({ record }) => record.status === 'ok');
  const tiers = [succeeded.filter(({ cell }) => cell.plain), ended.filter(({ cell }) => cell.plain), succeeded];
  const witnesses = [oracles, ...tiers.map(recordsOf)].find(({ length }) => length > 0) ?? [];
  const dissenter = witnesses.find((witness) => !permits(witnesses[0]!, witness));
  const variants = new Set(ended.map(({ record }) => JSON.stringify(record.variant))).size;
  const factors = varyingFactors(group.map(({ cell }) => cell.label));

  return group.map(({ cell: { expected }, record }): ResultRecord => {
    if (record.output?.exit === undefined) return record;
    const oracle = oracles.find(({ variant }) => variant.profile === record.variant.profile) ?? oracles[0];
    const vouchedFor = (): ResultRecord => {
      const { alternatives, anyException } = oracle!.output!;
      const output = { ...record.output!, alternatives, anyException };
      return { ...record, status: 'ok', message: undefined, output, checked: 'reference' };
    };

    if (record.status === 'runtime-error') {
      const bothRaised = record.output.exception !== undefined && oracle?.output!.exception !== undefined;
      return bothRaised && !permits(oracle, record) ? wrong(record, disagreement(record, oracle, factors)) : record;
    }
    if (expected.digests !== undefined) {
      if (record.status === 'ok' && expected.digests.includes(record.output.sha256)) {
        const isOutsideSet = record.output.exception !== undefined && oracle && !permits(oracle, record);
        return isOutsideSet ? wrong(record, disagreement(record, oracle, factors)) : { ...record, checked: 'expected' };
      }
      const isAnotherMember = oracle && permits(oracle, record) && mayPrint(oracle.output!, expected.digests);
      return isAnotherMember && record.output.exit === expected.exit ? vouchedFor() : wrong(record, record.message);
    }
    if (record.status !== 'ok') return wrong(record, record.message);
    const against = [witnesses[0], dissenter].find((witness) => witness && !permits(witness, record));
    if (against) return wrong(record, disagreement(record, against, factors));
    if (oracle && (oracle.output!.alternatives!.length > 1 || oracle.output!.anyException)) return vouchedFor();
    return { ...record, checked: variants > 1 ? 'variants' : 'nothing' };
  });
}

function recordsOf(measured: readonly Measured[]): ResultRecord[] {
  return measured.map(({ record }) => record);
}

export function mayPrint(output: Output, digests: readonly string[]): boolean {
  return (output.alternatives ?? [output]).some(({ sha256 }) => digests.includes(sha256));
}

/** The two profiles word an exception differently, and a command does not say which it raised. */
function permits(witness: ResultRecord, record: ResultRecord): boolean {
  const { sha256, exit, exception } = record.output!;
  const anyWillDo = witness.variant.profile !== record.variant.profile || witness.output!.anyException;
  return (witness.output!.alternatives ?? [witness.output!]).some(
    (ending) => ending.sha256 === sha256 && ending.exit === exit && (anyWillDo || ending.exception === exception),
  );
}

function wrong(
  { metrics, checked, ...record }: ResultRecord,
  message = 'the output is not the expected one',
): ResultRecord {
  return { ...record, status: 'wrong-output', message };
}

function disagreement(record: ResultRecord, witness: ResultRecord, factors: readonly string[]): string {
  const other = describeLabel({ ...witness, parameters: {} }, factors.length > 0 ? factors : ['backend']);
  const endings = (witness.output!.alternatives ?? []).flatMap(({ exception }) => exception ?? []);
  if (record.output!.exception !== undefined && endings.length > 0) {
    return `it raised ${quoted(record.output!.exception)}, but the program can raise only ${endings.map(quoted).join(' or ')}`;
  }
  return `the variants disagree: this one ${ending(record.output!)}, but ${other} ${ending(witness.output!)}`;
}

const SHOWN_CHARACTERS = 60;

function ending({ excerpt = '', bytes = 0, exception }: Output): string {
  if (exception !== undefined) return `raised ${quoted(exception)}`;
  const end = quoted(excerpt.slice(-SHOWN_CHARACTERS));
  return excerpt.length > SHOWN_CHARACTERS ? `printed ${bytes} bytes ending in ${end}` : `printed ${end}`;
}
