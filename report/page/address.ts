/** What the reader has chosen is kept in the address and nowhere else, so a reload, Back and a shared link all agree. */

let show = (): void => {};

export function settingOf(key: string): string | undefined {
  return new URLSearchParams(location.search).get(key) ?? undefined;
}

/** Back undoes a `push`. An empty value is the default. */
export function choose(key: string, value: string, how: 'push' | 'replace'): void {
  const url = new URL(location.href);
  if (value === '') url.searchParams.delete(key);
  else url.searchParams.set(key, value);
  history[`${how}State`](null, '', url);
  show();
}

/** Calls `update` now, and whenever the address may have changed. */
export function followAddress(update: () => void): void {
  show = update;
  update();
  addEventListener('popstate', update);
  // A browser may put back what a control held when the page was left.
  addEventListener('pageshow', update);
}
