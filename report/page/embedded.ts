/** The table or chart behind a figure of the page, which carries it as JSON. */
import type { Figure, Table } from '../document.ts';

/** The panels of the live heap have none. */
export function blockIn(figure: Element): Table | Figure | undefined {
  const json = figure.querySelector('script')?.textContent;
  return json ? (JSON.parse(json) as Table | Figure) : undefined;
}
