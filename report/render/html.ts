/** One page that needs no network and no other file. Its script only adds sorting, downloads and a choice of reference. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { drawCharts } from '../charts/svg.ts';
import type { Block, Document, Link, Profile, Section } from '../document.ts';
import { listOf } from '../wording.ts';
import { heapPanels } from './heap-panels.ts';
import { blocksHtml, type Draw } from './html/blocks.ts';
import { captioned, classes, escape, inertJson, lines, link } from './html/markup.ts';
import { pageScript } from './html/script.ts';
import { blocksOf, isShown, namesOf, reportName, slugOf } from './parts.ts';

const STYLE_SHEETS = ['page.css', 'contents.css', 'tables.css', 'controls.css'];

export async function renderHtml(document: Document): Promise<string> {
  const shown = blocksOf(document).filter(isShown);
  const [script, drawings] = await Promise.all([pageScript(), drawCharts(shown, ['narrow', 'wide'])]);
  const draw: Draw = (chart, width) => drawings.get(chart)![width]!;
  const anchors = [...namesOf(document.sections)];
  const style = STYLE_SHEETS.map((name) => readFileSync(new URL(`../page/${name}`, import.meta.url), 'utf8')).join(
    '\n',
  );
  return lines(
    '<!doctype html>',
    '<html lang="en">',
    '<head>',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta http-equiv="Content-Security-Policy" content="${policyFor(script)}">`,
    '<link rel="icon" href="data:,">',
    `<title>${escape(document.title)}</title>`,
    `<style>\n${style}</style>`,
    '</head>',
    '<body>',
    contents(anchors),
    `<main data-report="${reportName(document.name)}">`,
    `<h1>${escape(document.title)}</h1>`,
    ...blocksHtml(document.opening, draw),
    document.data && onData(document.data),
    ...anchors.map(([section, anchor]) => sectionHtml(section, anchor, draw)),
    '</main>',
    `<script>${script}</script>`,
    '</body>',
    '</html>\n',
  );
}

/** Nothing can be fetched, and no script can run but ours. */
function policyFor(script: string): string {
  const hash = createHash('sha256').update(script).digest('base64');
  return `default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; img-src data:`;
}

function contents(anchors: readonly (readonly [Section, string])[]): string {
  const links = anchors.map(([{ title }, anchor]) => `<a href="#${anchor}">${escape(title)}</a>`);
  return lines('<nav aria-label="Contents">', '<a href="#top">Top</a>', ...links, '</nav>');
}

function onData(files: readonly Link[]): string {
  const command = '<code>thunkbench report DIR --format pdf,latex</code>';
  return `<p class="note">The data: ${listOf(files.map(link))}. For this report as a PDF file, and its tables and figures for LaTeX, run ${command} on its result folder.</p>`;
}

function sectionHtml(section: Section, anchor: string, draw: Draw): string {
  const { title, choice, profiles = [] } = section;
  const blocks = blocksHtml(section.blocks, draw);
  if (choice) {
    blocks.splice(choice.to, 0, '</div>', inertJson(choice));
    blocks.splice(choice.from, 0, '<div class="comparison">');
  }
  return lines(
    `<section id="${anchor}"${classes(section.fixed && 'fixed')}>`,
    `<h2>${escape(title)}</h2>`,
    ...blocks,
    ...[...namesOf(profiles)].map(([profile, name]) => profileHtml(profile, name, profiles.length === 1, draw)),
    section.link && `<p>${link(section.link)}</p>`,
    '</section>',
  );
}

function profileHtml({ title, blocks, heap }: Profile, name: string, open: boolean, draw: Draw): string {
  const named = blocks.map((block): Block =>
    block.kind === 'table' ? { ...block, name: `${name} ${block.title}` } : block,
  );
  const panels =
    heap && `<div class="panels" role="img" aria-label="${escape(heap.title)}">${heapPanels(heap).join('')}</div>`;
  return lines(
    `<details class="profile"${open ? ' open' : ''}>`,
    `<summary><h3>${escape(title)}</h3></summary>`,
    ...blocksHtml(named, draw),
    panels && captioned([], { ...heap, name: slugOf(`${name} ${heap.title}`) }, panels),
    '</details>',
  );
}
