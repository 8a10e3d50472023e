// Why a run's jobs are waiting, and whether waiting can help. The reasons are those of squeue's manual.
import { RunFailure } from '../../basics/errors.ts';
import type { Job } from './queue.ts';

/** A site's scripts may hold a new job and then release it, and Slurm takes a moment to bring a reason up to date. */
const MILLISECONDS_TO_BELIEVE_A_REASON = 10_000;

interface Obstacle {
  readonly reason: RegExp;
  readonly advice: string;
  /** A job with several partitions shows the reason of just one, and may still start in another. */
  readonly ofOnePartition?: boolean;
}

/** The reasons that last until a person changes the job or the cluster. */
const OBSTACLES: readonly Obstacle[] = [
  {
    reason: /^JobHeld|^JobHoldMaxRequeue$|requeued.(in.)?held/i,
    advice: 'The job was held; find out why before running again',
  },
  { reason: /^DependencyNeverSatisfied$/, advice: 'The job depends on another that cannot succeed' },
  { reason: /^ReservationDeleted$/, advice: 'Check SBATCH_RESERVATION' },
  { reason: /^Invalid(Account|QOS)$/, advice: 'Check SBATCH_ACCOUNT and SBATCH_QOS' },
  {
    reason: /^(Account|QOS)NotAllowed$|not.permitted.to.use.this.partition/,
    advice: 'Check that SBATCH_PARTITION accepts your SBATCH_ACCOUNT and SBATCH_QOS',
    ofOnePartition: true,
  },
  {
    reason: /^PartitionTimeLimit$|^(Assoc|QOS)MaxWallDurationPerJobLimit$/,
    advice: 'Lower SBATCH_TIMELIMIT, or choose another SBATCH_PARTITION or SBATCH_QOS',
    ofOnePartition: true,
  },
  {
    reason: /^(PartitionConfig|BadConstraints|MaxMemPerLimit|QOSMin\w+|(Assoc|QOS)Max\w+Per(Job|Node)(Limit)?)$/,
    advice: 'The job asks for resources that it cannot be given; check your SBATCH_* variables',
    ofOnePartition: true,
  },
];

/** These say only that Slurm has not looked at the job yet, or that our own `--jobs` holds it back. */
const UNINFORMATIVE = /^(None|JobArrayTaskLimit|)$/;

function obstacleOf({ state, partitions, reason }: Job): Obstacle | undefined {
  if (!isWaiting(state)) return undefined;
  return OBSTACLES.find((one) => one.reason.test(reason) && !(one.ofOnePartition && partitions.length > 1));
}

function isWaiting(state: string): boolean {
  return /^(PENDING|\w+_HOLD|SPECIAL_EXIT)$/.test(state);
}

/** Follows the listings of one submission. */
export class Waiting {
  private readonly warn: (message: string) => void;
  private stuckSince?: number;

  constructor(warn: (message: string) => void) {
    this.warn = warn;
  }

  /** Says why jobs wait. Throws once all that are left have been unable to start for some time. */
  observe(jobs: readonly Job[], now: number): void {
    const isIdle = jobs.every(({ state }) => isWaiting(state));
    for (const job of jobs) {
      if ((isIdle || obstacleOf(job)) && !UNINFORMATIVE.test(job.reason))
        this.warn(`a Slurm job is waiting to start: ${job.reason}`);
    }
    const isStuck = jobs.length > 0 && jobs.every(obstacleOf);
    this.stuckSince = isStuck ? (this.stuckSince ?? now) : undefined;
    if (this.stuckSince === undefined || now - this.stuckSince < MILLISECONDS_TO_BELIEVE_A_REASON) return;
    const job = jobs[0]!;
    throw new RunFailure(
      `Slurm cannot start the job in the partition ${job.partitions.join(' or ')}: ${job.reason}. ${obstacleOf(job)!.advice}.\n` +
        'The job is cancelled. Finished cells are kept, and the same command carries on.',
    );
  }
}
