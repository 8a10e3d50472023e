/** The scale, the ticks and the title of an axis of numbers, as a Vega-Lite encoding. */
import type { TopLevelSpec } from 'vega-lite';
import type { Axis } from '../document.ts';
import { oneLine } from '../render/parts.ts';
import { FONT_SIZE, textWidth, wrapped } from './font.ts';
import { linearTicks, logTicks, tickLabels } from './ticks.ts';

export type Layered = Extract<TopLevelSpec, { layer: unknown }>;
export type Layer = Layered['layer'][number];
export type Encoding = NonNullable<Extract<Layer, { mark: unknown }>['encoding']>;

const PIXELS_A_TICK = 36;
const FEWEST_TICKS = 3;
const LABEL_GAP = 6;
/** Keeps a marker at the end of an axis inside the plot. */
const PADDING = 7;

/** An axis of ratios spans this much at least, so that a difference of nothing does not fill the plot. */
const NEAR_ONE = [0.98, 1.02] as const;
/** The upright axis of a line spans this factor at least, since a reader takes a steep line for growth. */
const LEAST_RISE = 2;

interface Marks {
  readonly domain: readonly [low: number, high: number];
  readonly ticks: readonly number[];
}

/** The `levels` of a sweep are its ticks if they are few, and round enough to read. */
export function position(
  channel: 'x' | 'y',
  { title, scale }: Axis,
  values: readonly number[],
  pixels: number,
  levels: readonly number[] = [],
): Encoding['x'] & Encoding['y'] {
  const along = scale === 'linear' ? Number : Math.log;
  const crowded = ({ domain: [low, high], ticks }: Marks): boolean => {
    const perUnit = (pixels - 2 * PADDING) / (along(high) - along(low));
    const sizes = tickLabels(ticks).map((label) => (channel === 'x' ? textWidth(label) : FONT_SIZE) + LABEL_GAP);
    return ticks.some(
      (tick, at) => at > 0 && (along(tick) - along(ticks[at - 1]!)) * perUnit < (sizes[at]! + sizes[at - 1]!) / 2,
    );
  };
  const [least, most] =
    channel === 'y' && scale !== 'linear' ? widened(extentOf(scale, values)) : extentOf(scale, values);
  const room = Math.max(6, Math.floor(pixels / PIXELS_A_TICK));
  const candidates = Array.from({ length: room - FEWEST_TICKS + 1 }, (_, fewer) =>
    roundMarks(scale, least, most, room - fewer),
  );
  if (levels.length > 1 && levels.length <= room && tickLabels(levels).every((label) => label.length <= 5)) {
    candidates.unshift({ domain: [least, most], ticks: levels.toSorted((a, b) => a - b) });
  }
  const marks = candidates.find((one) => !crowded(one)) ?? candidates.at(-1)!;
  const ticks = [...marks.ticks];
  return {
    field: channel,
    type: 'quantitative',
    scale: { type: scale === 'linear' ? 'linear' : 'log', domain: [...marks.domain], nice: false, padding: PADDING },
    axis: {
      title: wrapped(oneLine(scale === 'linear' ? title : `${title}, log scale`), pixels, 3),
      values: ticks,
      grid: true,
      // Without a count, Vega thins the ticks of a logarithmic axis.
      tickCount: 2 * ticks.length,
      labelExpr: `${JSON.stringify(tickLabels(ticks))}[indexof(${JSON.stringify(ticks)}, datum.value)]`,
      labelOverlap: crowded(marks),
      labelFlush: false,
    },
  };
}

function extentOf(scale: Axis['scale'], values: readonly number[]): Marks['domain'] {
  const sorted = Float64Array.from([...values, ...{ linear: [0], log: [], ratio: [1] }[scale]]).sort();
  const [least, most] = [sorted[0]!, sorted.at(-1)!];
  return scale === 'ratio' && least > NEAR_ONE[0] && most < NEAR_ONE[1] ? NEAR_ONE : [least, most];
}

function widened([least, most]: Marks['domain']): Marks['domain'] {
  const margin = Math.sqrt(Math.max(1, LEAST_RISE / (most / least)));
  return [least / margin, most * margin];
}

/** An axis runs on to a round number only if that does not leave much of the plot empty. */
function roundMarks(scale: Axis['scale'], least: number, most: number, room: number): Marks {
  const [round, along] =
    scale === 'linear' ? [linearTicks(least, most, room), Number] : [logTicks(least, most, room), Math.log];
  const slack = (along(most) - along(least)) / 6;
  const near = round.filter((tick) => along(tick) >= along(least) - slack && along(tick) <= along(most) + slack);
  const ticks = near.length < FEWEST_TICKS ? round : near;
  return { domain: [Math.min(least, ticks[0]!), Math.max(most, ticks.at(-1)!)], ticks };
}
