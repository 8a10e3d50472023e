/** Opens reports in Chromium, without a network. */
import { pathToFileURL } from 'node:url';
import { type Browser, chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { writeReport } from '../index.ts';

let browser: Browser;
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: process.env['CHROMIUM'] ?? '/usr/bin/chromium' });
});
afterAll(() => browser?.close());

export async function visit(
  file: string,
  width: number,
  javaScriptEnabled = true,
): Promise<{ page: Page; events: string[] }> {
  const url = pathToFileURL(file).href;
  const page = await browser.newPage({ viewport: { width, height: 800 }, offline: true, javaScriptEnabled });
  onTestFinished(() => page.close());
  const events: string[] = [];
  page.on('console', (message) => events.push(message.text()));
  page.on('pageerror', (error) => events.push(error.message));
  page.on('dialog', (dialog) => events.push(dialog.message()));
  page.on('request', (request) => !request.isNavigationRequest() && events.push(request.url()));
  await page.goto(url);
  return { page, events };
}

export async function open(folder: string, width: number, javaScriptEnabled = true) {
  const [file] = await writeReport(folder, { formats: ['html'] });
  return visit(file!, width, javaScriptEnabled);
}

export const figure = (page: Page, title: string) =>
  page.locator('figure', { has: page.getByText(title, { exact: true }) });

/** All the words and numbers that depend on the reference. */
export const compared = (page: Page) =>
  page.locator('.comparison').locator('> p, figcaption, tr, .note').allTextContents();
