/** How series are told apart. Each has a colour, and for greyscale a shape of marker and a pattern of dashes too. */
import type { Chart } from '../document.ts';

export const INK = '#1b1f24';

/** Okabe and Ito's, which stay distinct under colour blindness, with neighbours far apart in lightness too. */
export const colours = ['#0072b2', '#e69f00', '#000000', '#009e73', '#d55e00', '#56b4e9', '#cc79a7', '#777777'];

const shapes = [
  'circle',
  'diamond',
  'square',
  'triangle-up',
  'triangle-down',
  'cross',
  'triangle-right',
  'triangle-left',
];

/** The lengths of line and gap in turn, in pixels. */
const dashes = [
  [1, 0],
  [6, 3],
  [2, 2],
  [8, 2, 2, 2],
  [12, 3],
  [4, 4],
  [8, 2, 2, 2, 2, 2],
  [1, 3],
];

/** No two styles have both the same colour and the same shape. */
export const STYLES = colours.length * shapes.length;

export interface Look {
  readonly colour: string;
  readonly shape: string;
  readonly dash: number[];
}

export function lookOf(style: number): Look {
  const shape = (style + Math.floor(style / colours.length)) % shapes.length;
  return { colour: colours[style % colours.length]!, shape: shapes[shape]!, dash: dashes[shape]! };
}

export function looksOf({ series, styles }: Pick<Chart, 'series' | 'styles'>): Look[] {
  return series.map((_, index) => lookOf(styles?.[index] ?? index));
}
