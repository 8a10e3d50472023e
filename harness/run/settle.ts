// Decides which of one program's outputs are right, so that a wrong answer never contributes a number.
//
// An expected output decides if there is one. Otherwise the most trustworthy cells do, provided that they agree:
// those that run the program as written. Where the program may raise any of several exceptions, each ending that the
// reference evaluator finds is right, and no other.
import type { Output, ResultRecord } from '../../results/record.ts';
import { quoted } from '../basics/wording.ts';
import { type Cell, describeLabel, varyingFactors } from '../cells/cell.ts';

export interface Measured {
  readonly cell: Cell;
  readonly record: ResultRecord;
}

/** What a group's records are held to. */
interface Standard {
  /** The records that know every way in which the program may end. */
  readonly oracles: readonly ResultRecord[];
  /** The first of the trustworthy records, and another if they disagree: then no output can satisfy both. */
  readonly witnesses: readonly ResultRecord[];
  readonly isAlone: boolean;
  /** The factors that tell the records apart, for messages. */
  readonly factors: readonly string[];
}

/** `arbiter` is a run of the reference evaluator that is no part of the experiment. */
export function settle(group: readonly Measured[], arbiter?: ResultRecord): ResultRecord[] {
  const standard = standardOf(
    group.filter(({ record }) => hasEnded(record)),
    arbiter,
  );
  return group.map((measured) => (hasEnded(measured.record) ? verdict(measured, standard) : measured.record));
}

function hasEnded(record?: ResultRecord): boolean {
  return record?.output?.exit !== undefined;
}

/** A record that the evaluator has vouched for carries the evaluator's answer, so that no later run need ask again. */
export function isOracle({ cell, record }: Measured): boolean {
  return record.output?.alternatives !== undefined && (cell.plain || record.checked === 'reference');
}

function standardOf(ended: readonly Measured[], arbiter?: ResultRecord): Standard {
  const oracles = [...(hasEnded(arbiter) ? [arbiter!] : []), ...recordsOf(ended.filter(isOracle))];
  const plain = recordsOf(ended.filter(({ cell }) => cell.plain));
  const isOk = ({ status }: ResultRecord): boolean => status === 'ok';
  // The evaluator shares the compiler's front end, so it does not overrule an outside implementation.
  const tiers = [[...oracles, ...plain.filter(isOk)], plain, recordsOf(ended).filter(isOk)];
  const [first, ...others] = tiers.find(({ length }) => length > 0) ?? [];
  const dissenter = others.find((other) => !permits(first!, other));
  return {
    oracles,
    witnesses: [first, dissenter].filter((witness) => witness !== undefined),
    isAlone: new Set(ended.map(({ record }) => JSON.stringify(record.variant))).size === 1,
    factors: varyingFactors(ended.map(({ cell }) => cell.label)),
  };
}

function verdict({ cell: { expected }, record }: Measured, standard: Standard): ResultRecord {
  const { oracles, witnesses, isAlone, factors } = standard;
  const { sha256, exit, exception } = record.output!;
  const oracle = oracles.find(({ variant }) => variant.profile === record.variant.profile) ?? oracles[0];
  const contradictedBy = (witness: ResultRecord): ResultRecord => wrong(record, disagreement(record, witness, factors));

  const bothRaised = exception !== undefined && oracle?.output!.exception !== undefined;
  if (bothRaised && !permits(oracle, record)) return contradictedBy(oracle);
  if (record.status === 'runtime-error') return record;
  if (exit !== expected.exit) return wrong(record, record.message);

  if (expected.digests !== undefined) {
    if (expected.digests.includes(sha256)) return { ...record, checked: 'expected' };
    const isAnotherMember = oracle && permits(oracle, record) && mayPrint(oracle.output!, expected.digests);
    return isAnotherMember ? vouchedFor(record, oracle) : wrong(record, record.message);
  }
  const against = witnesses.find((witness) => !permits(witness, record));
  if (against) return contradictedBy(against);
  const hadChoice = oracle && (oracle.output!.alternatives!.length > 1 || oracle.output!.anyException);
  return hadChoice ? vouchedFor(record, oracle) : { ...record, checked: isAlone ? 'nothing' : 'variants' };
}

function vouchedFor({ message, ...record }: ResultRecord, oracle: ResultRecord): ResultRecord {
  const { alternatives, anyException } = oracle.output!;
  return { ...record, status: 'ok', output: { ...record.output!, alternatives, anyException }, checked: 'reference' };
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
  { metrics, basis, checked, ...record }: ResultRecord,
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
