// The playground in a browser, fresh for each test, and what a user does to it.
import { readFile } from 'node:fs/promises';
import { expect } from 'chai';
import { buildSite, serveSite } from '../site.js';
import { launchBrowser } from './browser.js';

export const ENDLESS = 'SELECT sum(sin(i)) FROM generate_series(1, 1000000000000) AS i';

export let site;
export let page;
let built;

export function usePlayground() {
  let context;
  let browser;
  let problems;

  before(async () => {
    await (built ??= buildSite());
    site = await serveSite();
    browser = await launchBrowser();
  });

  after(async () => {
    await browser?.close();
    await site?.close();
  });

  beforeEach(async () => {
    context = await browser.newContext({
      viewport: { width: 1600, height: 760 },
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    page = await context.newPage();
    problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on(
      'request',
      (request) =>
        request
          .url()
          .replace(/^blob:/, '')
          .startsWith(site.url) || problems.push(request.url()),
    );
    await page.goto(site.url);
    await settled();
  });

  afterEach(async () => {
    await context.close();
    expect(problems).to.deep.equal([]);
  });
}

export async function settled() {
  const body = await page.waitForSelector('body[data-state]:not([data-state=running], [data-state=working])');
  return body.getAttribute('data-state');
}

export async function start(sql) {
  await page.getByRole('textbox', { name: 'SQL' }).fill(sql);
  await page.keyboard.press('ControlOrMeta+Enter');
}

export async function run(sql) {
  await start(sql);
  return settled();
}

export const rows = () =>
  page.$$eval('#result tbody tr', (lines) => lines.map((line) => [...line.cells].map((cell) => cell.textContent)));

export async function drop(name, contents) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], fileName));
      return transfer;
    },
    [name, [...Buffer.from(contents)]],
  );
  await page.dispatchEvent('#editor .cm-content', 'drop', { dataTransfer });
  return settled();
}

export const sqlText = () => page.getByRole('textbox', { name: 'SQL' }).innerText();

export async function downloaded(name) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name }).click()]);
  return readFile(await download.path(), 'utf8');
}
