import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { buildSite, serveSite } from '../site.js';
import { launchBrowser } from './browser.js';

const ENDLESS = 'SELECT sum(sin(i)) FROM generate_series(1, 1000000000000) AS i';

describe('the playground', () => {
  let site;
  let browser;
  let page;
  let problems;

  before(async () => {
    await buildSite();
    site = await serveSite();
    browser = await launchBrowser();
  });

  after(async () => {
    await browser?.close();
    await site?.close();
  });

  beforeEach(async () => {
    page = await browser.newPage({ viewport: { width: 1600, height: 760 } });
    problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('request', (request) => request.url().startsWith(site.url) || problems.push(request.url()));
    await page.goto(site.url);
    await settled();
  });

  afterEach(async () => {
    await page.close();
    expect(problems).to.deep.equal([]);
  });

  async function settled() {
    const body = await page.waitForSelector('body[data-state]:not([data-state=running])');
    return body.getAttribute('data-state');
  }

  async function start(sql) {
    await page.getByRole('textbox', { name: 'SQL' }).fill(sql);
    await page.keyboard.press('ControlOrMeta+Enter');
  }

  async function run(sql) {
    await start(sql);
    return settled();
  }

  const rows = () =>
    page.$$eval('#result tbody tr', (lines) => lines.map((line) => [...line.cells].map((cell) => cell.textContent)));

  async function drop(name, contents) {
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

  it('opens on an example, with both plans, the code and the rows', async () => {
    expect(await rows()).to.deep.equal([
      ['1', 'n21'],
      ['3', 'n55'],
    ]);
    expect(await page.textContent('#plan-before')).to.include('Join');
    expect(await page.textContent('#plan-after'))
      .to.include('Scan rels')
      .and.not.include('Join');
    expect(await page.textContent('#rules')).to.include('reuseKeyedRow');
    expect(await page.textContent('#source')).to.include('function');
    await page.getByText(/^[\d.]+ KB, [\d.]+ KB gzipped/).waitFor();
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
  });

  it('runs every example', async () => {
    const titles = await page.locator('#examples option:enabled').allTextContents();
    expect(titles).to.have.length.above(1);
    for (const label of titles) {
      await page.selectOption('#examples', { label });
      expect(await settled(), label).to.equal('done');
      expect(await rows(), label).to.have.length.above(0);
    }
  });

  it('runs what is typed, after a pause', async () => {
    await page.getByRole('textbox', { name: 'SQL' }).fill('SELECT 6 * 7');
    await page.getByRole('cell', { name: '42' }).waitFor();
  });

  it('shows values and names as text, and tells NULL from the word', async () => {
    await run(`SELECT '<b>bold</b>' AS "<i>name</i>", 9007199254740993, 1.50, NULL, 'NULL'`);
    expect(await rows()).to.deep.equal([['<b>bold</b>', '9007199254740993', '1.50', 'NULL', 'NULL']]);
    expect(await page.locator('main b, main i').count()).to.equal(0);
    expect(await page.locator('td.null').count()).to.equal(1);
  });

  it('reports an error, marks its place and clears the plans', async () => {
    expect(await run("SELECT '😀', nmae FROM (VALUES (1)) AS t(name)")).to.equal('failed');
    expect(await page.getByRole('alert').textContent()).to.match(/^42703.*"name"/);
    expect(await page.textContent('.cm-lintRange-error')).to.equal('nmae');
    expect(await page.textContent('#plan-after')).to.equal('');
  });

  it('shows the start of an endless result', async () => {
    await run('SELECT * FROM generate_series(1, 1000000000000)');
    expect(await rows()).to.have.length(1000);
    expect(await page.textContent('#status')).to.include('the first 1,000 rows');
  });

  it('shows the plan of an endless query, stops it, and goes on with its files', async () => {
    await drop('pets.csv', 'name\nRex\n');
    await start(ENDLESS);
    await page.locator('#plan-after', { hasText: 'sin(' }).waitFor();
    await page.getByRole('button', { name: 'Stop' }).click();
    expect(await settled()).to.equal('stopped');
    await run('SELECT name FROM pets');
    expect(await rows()).to.deep.equal([['Rex']]);
  });

  it('replaces a running query with the next', async () => {
    await start(ENDLESS);
    await run('SELECT 1');
    expect(await rows()).to.deep.equal([['1']]);
  });

  it('makes a table of a dropped file', async () => {
    await drop('Post Codes.csv.gz', gzipSync('Code,People\n01067,12\n20095,30\n'));
    expect(await rows()).to.deep.equal([
      ['01067', '12'],
      ['20095', '30'],
    ]);
    await run('SELECT sum(people) FROM post_codes');
    expect(await rows()).to.deep.equal([['42']]);
  });

  it('gives a file the types that the script declares', async () => {
    await run('CREATE TABLE sums (amount numeric(5, 2)); SELECT amount FROM sums');
    await drop('sums.ndjson', '{"amount": 3}\n');
    expect(await rows()).to.deep.equal([['3.00']]);
  });

  it('names a file that cannot be read, and works again once it is removed', async () => {
    expect(await drop('broken.json', '[{"a": 1}, {"a": ')).to.equal('failed');
    expect(await page.getByRole('alert').textContent()).to.include('broken.json');
    await page.getByRole('button', { name: 'Remove broken' }).click();
    expect(await run('SELECT 1')).to.equal('done');
  });

  it('opens a SQL file in the editor', async () => {
    await page.setInputFiles('#picker', {
      name: 'a.sql',
      mimeType: 'text/plain',
      buffer: Buffer.from("SELECT 'opened'"),
    });
    await page.getByRole('cell', { name: 'opened' }).waitFor();
  });
});
