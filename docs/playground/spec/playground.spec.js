import { expect } from 'chai';
import { compile } from '../../../dist/compiler/index.js';
import { downloaded, drop, ENDLESS, page, rows, run, settled, start, usePlayground } from './page.js';

describe('the playground', () => {
  usePlayground();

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
    await page.locator('#source', { hasText: 'function' }).waitFor();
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

  it('shows no old plan or module while a script runs', async () => {
    await start(`${ENDLESS}; SELECT 1`);
    expect(await page.textContent('#plan-after')).to.equal('');
    expect(await page.textContent('#source .cm-content')).to.equal('');
  });

  it('scrolls to an error in a long script, and marks the whole name', async () => {
    await run(`SELECT 1;\nSELECT '😀', t."na me" FROM (VALUES (1)) t(name);${'\nSELECT 1;'.repeat(200)}`);
    await page.getByRole('button', { name: 'line 2, column 13' }).waitFor();
    await page.waitForFunction(() => document.querySelector('#editor .cm-scroller').scrollTop < 50);
    expect((await page.locator('.cm-lintRange-error').allTextContents()).join('')).to.equal('t."na me"');
  });

  it('gives the line of an error that arises as a statement runs', async () => {
    await run('CREATE TABLE t (a int PRIMARY KEY);\nINSERT INTO t VALUES (1), (1);\nTABLE t');
    expect(await page.getByRole('alert').textContent()).to.match(/^23505.*line 2, column 1$/);
  });

  it('takes parameters', async () => {
    expect(await run('SELECT $1::int + 1, $2::text')).to.equal('failed');
    await page.getByLabel('$1').fill('41');
    await page.getByLabel('NULL').nth(1).check();
    await page.getByRole('cell', { name: '42' }).waitFor();
    expect(await page.locator('td.null').count()).to.equal(1);
  });

  it('gives the module and the declarations that the compiler does', async () => {
    const sql = 'CREATE TABLE t (a int);\nSELECT a + 1 AS b FROM t';
    await run(sql);
    const { js, dts } = compile(sql);
    expect(await downloaded('Download the module')).to.equal(js);
    await page.selectOption('#part', 'dts');
    await page.getByRole('button', { name: 'Copy the module' }).click();
    await page.getByText('query.d.ts is copied').waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).to.equal(dts);
  });

  it("makes a module of the last query, without a file's rows", async () => {
    await drop('pets.csv', 'name\nRex\n');
    await run('SELECT 1; SELECT name FROM pets');
    expect(await downloaded('Download the module'))
      .to.include('pets')
      .and.not.include('Rex');
  });

  it('downloads all the rows, with no formula in CSV', async () => {
    await run(`SELECT -i AS n, '=1+1' AS "@sum", ARRAY[i] AS a FROM generate_series(1, 1500) i`);
    const lines = (await downloaded('Download CSV')).trimEnd().split('\n');
    expect([lines.length, lines[0], lines[1]]).to.deep.equal([1501, "n,'@sum,a", "-1,'=1+1,{1}"]);
    expect(JSON.parse(await downloaded('Download JSON')).at(-1)).to.deep.equal({ n: -1500, '@sum': '=1+1', a: [1500] });
  });

  it('times a query with the rewrites on and off', async () => {
    await page.getByRole('button', { name: 'Time it' }).click();
    await page.getByText(/^Rewrites on: [\d.]+ m?s\. Off: [\d.]+ m?s\.$/).waitFor();
    await page.selectOption('#examples', { label: 'A filter becomes a stride' });
    await page.getByRole('button', { name: 'Time it' }).click();
    await page.getByText('Off: still running').waitFor();
    await page.getByRole('button', { name: 'Stop' }).click();
    expect(await page.textContent('#times')).to.include('Off: stopped after');
    expect(await rows()).to.have.length(5);
  });

  it('has a Find panel that is dark in dark mode', async () => {
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.getByRole('textbox', { name: 'SQL' }).press('ControlOrMeta+f');
    const looks = await page.$$eval('.cm-button, .cm-textfield', (controls) =>
      controls
        .map((control) => getComputedStyle(control))
        .map((style) => `${style.color} on ${style.backgroundColor} ${style.backgroundImage}`),
    );
    expect([...new Set(looks)]).to.deep.equal(['rgb(225, 230, 236) on rgb(20, 23, 28) none']);
  });

  it('fits a phone, however long the names are', async () => {
    await page.setViewportSize({ width: 360, height: 700 });
    const long = 'w'.repeat(120);
    await drop(`${long}.csv`, `${long}\nx\n`);
    await run(`SELECT @${long}::int`);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).to.equal(360);
  });
});
