/** The mistakes in claims, tables and charts that a schema cannot see: names that refer to nothing. */
import { metricsIn } from './metrics.ts';
import {
  ALONG_TIME,
  type ChartRequest,
  type Claim,
  type ClaimTest,
  type DerivedMetric,
  type Labels,
  type Presentation,
  type Quantity,
  RATIOS,
  type Selector,
} from './presentation.ts';
import type { Level } from './record.ts';
import { extremes, isPattern, programsNamed, sameLevel, sourceKeys } from './selector.ts';

type Path = readonly (string | number)[];

export interface PresentationProblem {
  readonly path: Path;
  readonly message: string;
  /** A misspelt word, and the words that would have been right. */
  readonly wrong?: string;
  readonly candidates?: readonly string[];
}

export interface Known {
  /** The values that each factor and swept parameter takes in the experiment. */
  readonly levels: Readonly<Record<string, readonly Level[]>>;
  readonly programs: readonly string[];
  /** The kinds of transition of its machines. */
  readonly rules?: readonly string[];
}

interface Scope extends Known {
  readonly measured: readonly string[];
  readonly metrics: readonly string[];
  readonly series: readonly string[];
}

type Problems = Generator<PresentationProblem>;

export function presentationProblems(presentation: Presentation, known: Known): PresentationProblem[] {
  const { derived = {}, published = {} } = presentation;
  const measured = metricsIn(presentation, known.rules).map((metric) => metric.name);
  const scope = { ...known, measured, metrics: [...measured, ...Object.keys(derived)], series: Object.keys(published) };
  return [...allProblems(presentation, scope)];
}

function* allProblems(presentation: Presentation, scope: Scope): Problems {
  const { derived = {}, published = {}, claims = [], tables = [], charts = [] } = presentation;
  yield* inLabels(presentation.labels ?? {}, scope);
  for (const name of Object.keys(presentation.precision ?? {})) {
    yield* among(name, [RATIOS, ...scope.metrics], 'metric', ['precision', name]);
  }
  for (const [name, metric] of Object.entries(derived)) yield* inDerived(metric, ['derived', name], scope);
  for (const [name, series] of Object.entries(published)) {
    for (const [program, figure] of Object.entries(series.values)) {
      const path = ['published', name, 'values', program];
      if (!isPattern(program)) yield* ambiguous(program, path, scope);
      if ((typeof figure === 'number') !== (series.along === undefined)) {
        yield {
          path,
          message: 'a series with `along` has a figure for each point, and one without has a single number',
        };
      }
    }
  }
  for (const [index, claim] of claims.entries()) yield* inClaim(claim, ['claims', index], scope);
  for (const [index, { programs, columns }] of tables.entries()) {
    yield* inPrograms(programs, ['tables', index], scope);
    for (const [at, column] of columns.entries()) yield* inQuantity(column, ['tables', index, 'columns', at], scope);
  }
  for (const [index, chart] of charts.entries()) yield* inChart(chart, ['charts', index], scope);
}

function* inLabels({ programs = {}, variants = {}, metrics = {} }: Labels, scope: Scope): Problems {
  for (const name of Object.keys(programs)) {
    const path = ['labels', 'programs', name];
    yield* [...unmatched(name, path, scope), ...ambiguous(name, path, scope)];
  }
  yield* repeated(programs, ['labels', 'programs']);
  for (const [factor, names] of Object.entries(variants)) {
    const path = ['labels', 'variants', factor];
    yield* among(factor, Object.keys(scope.levels), 'factor', path);
    if (!Object.hasOwn(scope.levels, factor)) continue;
    for (const level of Object.keys(names)) {
      if (scope.levels[factor]!.some((known) => sameLevel(known, level))) continue;
      yield* among(level, scope.levels[factor]!.map(String), factor, [...path, level]);
    }
    yield* repeated(names, path);
  }
  for (const name of Object.keys(metrics)) yield* among(name, scope.metrics, 'metric', ['labels', 'metrics', name]);
}

function* repeated(labels: Readonly<Record<string, string>>, path: Path): Problems {
  for (const [name, label] of Object.entries(labels)) {
    const first = Object.keys(labels).find((other) => labels[other] === label);
    if (first !== name) yield { path: [...path, name], message: `'${label}' is already the label of ${first}` };
  }
}

function* inChart({ programs, series, along, fitFrom, summary }: ChartRequest, path: Path, scope: Scope): Problems {
  const parameters = Object.keys(scope.levels);
  const overTime = along === ALONG_TIME;
  yield* inPrograms(programs, path, scope);
  if (along !== undefined && !overTime)
    yield* among(along, [...parameters, ALONG_TIME], 'parameter', [...path, 'along']);
  if (fitFrom !== undefined && (along === undefined || overTime)) {
    yield { path: [...path, 'fitFrom'], message: '`fitFrom` needs `along`, with a swept parameter' };
  }
  if (summary !== undefined && along !== undefined) {
    yield { path: [...path, 'summary'], message: 'a chart with `along` has lines, and so no row for a `summary`' };
  }
  for (const [index, one] of series.entries()) {
    const here = [...path, 'series', index];
    yield* overTime ? inRuns(one, here, scope) : inQuantity(one, here, scope);
  }
}

/** A series of a chart over time only picks cells. */
function* inRuns({ of, over, growthIn }: Quantity, path: Path, scope: Scope): Problems {
  yield* inOperand(of, [...path, 'of'], scope);
  if (over !== undefined || growthIn !== undefined || sourceKeys.some((key) => key in of)) {
    yield {
      path,
      message: `a chart along ${ALONG_TIME} shows the live heap, so give only factors and parameters, in \`of\``,
    };
  }
}

function* inDerived({ metric, plus = [], minus = [], per }: DerivedMetric, path: Path, scope: Scope): Problems {
  yield* among(metric, scope.measured, 'measured metric', [...path, 'metric']);
  for (const [key, terms] of Object.entries({ plus, minus })) {
    for (const [index, term] of terms.entries()) {
      if (typeof term === 'string') yield* among(term, scope.measured, 'measured metric', [...path, key, index]);
    }
  }
  if (typeof per === 'string') yield* among(per, scope.measured, 'measured metric', [...path, 'per']);
  if (typeof per !== 'object') return;
  for (const [factor, divisors] of Object.entries(per)) {
    yield* among(factor, Object.keys(scope.levels), 'factor', [...path, 'per', factor]);
    for (const level of Object.hasOwn(scope.levels, factor) ? scope.levels[factor]! : []) {
      if (Object.keys(divisors).some((key) => sameLevel(key, level))) continue;
      yield { path: [...path, 'per', factor], message: `there is no number for ${factor} ${level}` };
    }
  }
}

function* inClaim(claim: Claim, path: Path, scope: Scope): Problems {
  const tests = claim.test ?? [];
  if ((tests.length === 0) === (claim.notTestable === undefined)) {
    yield { path, message: 'a claim needs either a `test` or `notTestable`' };
  }
  for (const [index, test] of tests.entries()) yield* inTest(test, [...path, 'test', index], scope);
}

function* inTest(test: ClaimTest, path: Path, scope: Scope): Problems {
  const onText = test.prints !== undefined || test.neverPrints !== undefined;
  const [low, high] = [test.atLeast ?? test.above, test.atMost ?? test.below];
  if (onText === (low !== undefined || high !== undefined)) {
    yield { path, message: 'a test needs either bounds (atLeast, atMost, above, below) or text (prints, neverPrints)' };
  }
  if (low !== undefined && high !== undefined && low > high) {
    yield { path, message: `no number is between ${low} and ${high}` };
  }
  if (test.exceptions !== undefined && test.statistic !== 'each') {
    yield { path: [...path, 'exceptions'], message: '`exceptions` applies only to `statistic: each`' };
  }
  yield* inPrograms(test.programs, path, scope);
  yield* onText ? inOperand(test.of, [...path, 'of'], scope) : inQuantity(test, path, scope);
}

function* inQuantity({ of, over = [], growthIn, fitFrom }: Quantity, path: Path, scope: Scope): Problems {
  if (growthIn !== undefined) yield* among(growthIn, Object.keys(scope.levels), 'parameter', [...path, 'growthIn']);
  else if (fitFrom !== undefined) yield { path: [...path, 'fitFrom'], message: '`fitFrom` needs `growthIn`' };
  const mistakes = [...inOperand(of, [...path, 'of'], scope)];
  yield* mistakes;
  if (mistakes.length === 0 && !('metric' in of) && !('published' in of)) {
    yield { path: [...path, 'of'], message: '`of` needs a `metric` or a `published` series' };
  }
  for (const [index, operand] of over.entries()) yield* inOperand(operand, [...path, 'over', index], scope);
}

function* inOperand(operand: Selector, path: Path, scope: Scope): Problems {
  if ('metric' in operand && 'published' in operand) {
    yield { path, message: 'give either a `metric` or a `published` series, not both' };
  }
  const keys = ['metric', 'published', 'program', ...Object.keys(scope.levels)];
  for (const [key, value] of Object.entries(operand)) {
    const here = [...path, key];
    const name = String(value);
    if (key === 'metric') yield* among(name, scope.metrics, 'metric', here);
    else if (key === 'published') yield* among(name, scope.series, 'published series', here);
    else if (key === 'program') yield* [...unmatched(name, here, scope), ...ambiguous(name, here, scope)];
    else if (!keys.includes(key)) yield* among(key, keys, 'factor or parameter', here);
    else if (!extremes.includes(name) && !scope.levels[key]!.some((level) => sameLevel(level, value))) {
      yield* among(name, scope.levels[key]!.map(String), key, here);
    }
  }
}

function* inPrograms(names: readonly string[] | undefined, path: Path, scope: Scope): Problems {
  for (const [index, name] of (names ?? []).entries()) yield* unmatched(name, [...path, 'programs', index], scope);
}

function* unmatched(name: string, path: Path, { programs }: Scope): Problems {
  if (programsNamed(name, programs).length > 0) return;
  const shortNames = programs.map((program) => program.slice(program.lastIndexOf('/') + 1));
  yield* among(name, [...new Set([...programs, ...shortNames])], 'program', path);
}

function* ambiguous(name: string, path: Path, { programs }: Scope): Problems {
  const [first, second] = programsNamed(name, programs);
  if (second !== undefined) yield { path, message: `'${name}' could be ${first} or ${second}: give the whole name` };
}

function* among(wrong: string, candidates: readonly string[], what: string, path: Path): Problems {
  if (!candidates.includes(wrong))
    yield { path, message: `this experiment has no ${what} '${wrong}'`, wrong, candidates };
}
