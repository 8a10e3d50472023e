/** Holds an experiment's claims to its results. */
import type { Claim, ClaimTest } from '../results/presentation.ts';
import { matchOf } from './claims/match.ts';
import { onNumbers } from './claims/numbers.ts';
import type { TestResult } from './claims/result.ts';
import { onText } from './claims/text.ts';
import type { Dataset } from './data/dataset.ts';
import { programsOf } from './data/quantity.ts';
import type { Outcome, Verdict } from './document.ts';
import { listOf } from './wording.ts';
import { basisIn, cellsBehind } from './data/basis.ts';

/** The first of these that any test has is the claim's. */
const SHORT_OF_REPRODUCED = ['not reproduced', 'not testable here', 'inconclusive'] as const;

export function judge(dataset: Dataset, claim: Claim): Verdict {
  const tests = claim.test ?? [];
  const results = tests.map((test) => ({ label: test.label ? `${test.label}: ` : '', ...run(dataset, test) }));
  const reached = outcomeOf(claim, results);
  // A sweep or a matrix that lacks some of its cells looks like a smaller one, and could mislead either way.
  const premature = dataset.unfinished > 0 && results.length > 0;
  const outcome = premature ? 'not testable here' : reached;
  const isShared = results.length > 1 && results.every(({ reason }) => reason === results[0]!.reason);
  const reasons = [
    claim.notTestable,
    premature ? 'The run is unfinished.' : undefined,
    ...(isShared ? [results[0]!.reason] : results.map(({ label, reason }) => reason && label + reason)),
    outcome === 'not reproduced' ? claim.ifNotReproduced : undefined,
    reached === 'not testable here' && claim.needs ? `It needs ${claim.needs}.` : undefined,
  ];
  return {
    claim: claim.claim,
    source: claim.source,
    outcome,
    size: outcome === 'not testable here' ? undefined : listOf(dataset.sizes) || undefined,
    published: claim.published,
    ours: results.flatMap(({ label, ours }) => (ours ? label + ours : [])).join('; ') || undefined,
    basis: basisIn(cellsBehind(dataset, tests)),
    required: results.map(({ label, required }) => label + required).join('; ') || undefined,
    tolerance: claim.tolerance,
    explanation: reasons.filter(Boolean).join(' ') || undefined,
    figures: results.flatMap(({ figures = [] }) => figures),
    findings: results.flatMap(({ finding }) => finding ?? []),
  };
}

function outcomeOf(claim: Claim, results: readonly TestResult[]): Outcome {
  if (results.length === 0) return 'not testable here';
  const short = SHORT_OF_REPRODUCED.find((one) => results.some(({ outcome }) => outcome === one));
  return short ?? (matchOf(claim) === 'figure' ? 'reproduced' : 'reproduced in direction only');
}

function run(dataset: Dataset, test: ClaimTest): TestResult {
  const isOnText = test.prints !== undefined || test.neverPrints !== undefined;
  return (isOnText ? onText : onNumbers)(dataset, test, programsOf(dataset, test.programs));
}
