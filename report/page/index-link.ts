/**
 * The way back from a report to the index. A report depends only on its own folder, which may be moved, so it is the
 * index that says where it is, in the address of each link to a report.
 */
import { settingOf } from './address.ts';

const KEY = 'index';

export function linkWithIndex(): void {
  for (const link of document.querySelectorAll<HTMLAnchorElement>('main a[href*="/index.html"]')) {
    const url = new URL(link.href);
    url.searchParams.set(KEY, pathBetween(url.pathname, location.pathname));
    link.href = url.href;
  }
  const path = settingOf(KEY);
  // Only ever a relative path, whatever the address says.
  if (path === undefined || !path.startsWith('../')) return;
  const back = document.createElement('a');
  back.href = path;
  back.textContent = '← All experiments';
  document.querySelector('nav')!.prepend(back);
}

function pathBetween(from: string, to: string): string {
  const [folders, steps] = [from.split('/').slice(0, -1), to.split('/')];
  const shared = folders.findIndex((folder, at) => folder !== steps[at]);
  return shared < 0 ? '' : '../'.repeat(folders.length - shared) + steps.slice(shared).join('/');
}
