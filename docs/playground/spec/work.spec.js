import { expect } from 'chai';
import { drop, page, rows, run, settled, site, sqlText, usePlayground } from './page.js';

// What version 1 wrote. Both are promised to open, so these never change.
const STORED_1 = String.raw`{"current":{"sql":"SELECT @n::int, @s::text","parameters":{"@n":"7","@s":null}},"earlier":[{"sql":"SELECT 'old'","parameters":{}}]}`;
const LINK_1 = '#v=1&sql=SELECT+%241%3A%3Atext%2C+%242%3A%3Aint&%241=%3Cb%3E%C3%A9&null=%242';

async function load(fragment = '') {
  await page.goto('about:blank');
  await page.goto(site.url + fragment);
  return settled();
}

async function bringBack(label) {
  await page.selectOption('#earlier', { label });
  await settled();
  return sqlText();
}

const store = (text) => page.evaluate((value) => localStorage.setItem('setof-playground/1', value), text);

describe("the playground's keeping of work", () => {
  usePlayground();

  it('has what was just typed after a reload, and after Back', async () => {
    await page.getByRole('textbox', { name: 'SQL' }).fill('SELECT 42');
    await page.reload();
    await page.getByRole('cell', { name: '42' }).waitFor();
    await page.goto('about:blank');
    await page.goBack();
    expect(await sqlText()).to.equal('SELECT 42');
  });

  it('gives back what an example, a file or a link replaced', async () => {
    await run('SELECT 1');
    await page.selectOption('#examples', { label: 'Counting words' });
    await run('SELECT 2');
    await drop('pets.csv', 'name\nRex\n');
    await run('SELECT 3');
    await load(LINK_1);
    for (const sql of ['SELECT 1', 'SELECT 2', 'SELECT 3']) expect(await bringBack(sql)).to.equal(sql);
  });

  it('shares a link, which does not undo later edits', async () => {
    const sql = "SELECT '#&=+% 😀', $1::text";
    await run(sql);
    await page.getByLabel('$1').fill('a&b');
    await page.getByRole('button', { name: 'Copy a link' }).click();
    await page.getByText('The link is copied').waitFor();
    const { hash } = new URL(await page.evaluate(() => navigator.clipboard.readText()));
    await page.evaluate(() => localStorage.clear());
    await load(hash);
    expect(await rows()).to.deep.equal([['#&=+% 😀', 'a&b']]);
    await run('SELECT 5');
    await page.reload();
    expect(await sqlText()).to.equal('SELECT 5');
  });

  it('opens stored work of version 1', async () => {
    await store(STORED_1);
    await load();
    expect(await rows()).to.deep.equal([['7', 'NULL']]);
    expect(await bringBack("SELECT 'old'")).to.equal("SELECT 'old'");
  });

  it('opens a link of version 1', async () => {
    await load(LINK_1);
    expect(await rows()).to.deep.equal([['<b>é', 'NULL']]);
  });

  it('starts in spite of damaged storage and an unknown link', async () => {
    await store('{"current":{"sql":5},"earlier":[null]}');
    expect(await load('#v=9&sql=x')).to.equal('done');
    expect(await page.textContent('#message')).to.include('cannot be read');
  });

  it("does not overwrite another tab's query", async () => {
    await run('SELECT 1');
    await store(STORED_1);
    await run('SELECT 2');
    expect(await page.textContent('#earlier')).to.include('SELECT @n::int');
  });

  it('says when the browser will not store the query', async () => {
    await page.evaluate(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException('full', 'QuotaExceededError');
      };
    });
    expect(await run('SELECT 1')).to.equal('done');
    expect(await page.textContent('#message')).to.include('would not store');
  });
});
