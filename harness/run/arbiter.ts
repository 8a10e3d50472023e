// When outputs differ and a choice among exceptions might be why, the reference evaluator is asked.
import { readText } from '../../compiler/source/text.ts';
import { placeOf } from '../../results/record.ts';
import { backends } from '../backends/index.ts';
import { isImage } from '../programs/source-kinds.ts';
import { sourcesOf } from '../compile/sources.ts';
import type { Cell } from '../cells/cell.ts';
import type { Group } from './ledger.ts';
import { isOracle } from './settle.ts';

/** The evaluator is far slower than the simulator, and a dispute that it does not settle stays a wrong output. */
const LONGEST_SECONDS = 60;

/** The cell that would settle the group, if it needs one. */
export function arbiterFor({ measured, endings }: Group): Cell | undefined {
  const oracle = backends.find((backend) => backend.isOracle);
  const compiled = measured.filter(({ cell, record }) => record.output && !cell.job.command && !isImage(cell.job.main));
  const disputed = endings.size > 1 || compiled.some(({ record }) => record.status === 'wrong-output');
  const known = compiled.some(isOracle);
  if (oracle === undefined || compiled.length === 0 || !disputed || known) return undefined;

  const { cell } = compiled[0]!;
  if (!compiled.some(({ record }) => record.output!.exception !== undefined) && !mayCatch(cell)) return undefined;
  const variant = { profile: cell.job.variant.profile ?? cell.job.machine.profile, backend: oracle.name };
  const label = { ...cell.label, variant, repeat: undefined };
  const job = { ...cell.job, variant, optimise: false, passes: [] };
  return {
    ...cell,
    key: placeOf(label),
    label,
    job,
    plain: true,
    warmup: 0,
    timeout: Math.min(cell.timeout, LONGEST_SECONDS),
  };
}

/** Only these modules have handlers for the exceptions of pure code. */
function mayCatch({ job }: Cell): boolean {
  return sourcesOf(job).files.some((file) => /Control\.Exception|System\.IO\.Error/.test(readText(file)));
}
