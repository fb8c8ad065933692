import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { drop, ENDLESS, page, rows, run, settled, start, usePlayground } from './page.js';

describe("the playground's files", () => {
  usePlayground();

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

  it('opens a SQL file in the editor', async () => {
    await page.setInputFiles('#picker', {
      name: 'a.sql',
      mimeType: 'text/plain',
      buffer: Buffer.from("SELECT 'opened'"),
    });
    await page.getByRole('cell', { name: 'opened' }).waitFor();
  });

  it('names a file that cannot be read, and runs other queries all the same', async () => {
    expect(await drop('broken.json', '[{"a": 1}, {"a": ')).to.equal('failed');
    expect(await page.getByRole('alert').textContent()).to.include('broken.json');
    expect(await run('SELECT 1')).to.equal('done');
    await page.getByRole('button', { name: 'Remove broken' }).click();
    expect(await page.textContent('#files')).to.equal('');
  });

  it('offers the order of day and month', async () => {
    await drop('days.csv', 'day\n01/02/2024\n');
    expect(await page.textContent('#files'))
      .to.include('the option "Date order"')
      .and.not.include('--date-order');
    expect(await run('SELECT 1')).to.equal('done');
    await run('TABLE days');
    await page.getByLabel('Date order').selectOption('day first');
    await page.getByRole('cell', { name: '2024-02-01' }).waitFor();
  });

  it('keeps apart two files of like names, and lists their columns as text', async () => {
    await drop('pets.csv', '<b>name</b>\nRex\n');
    await drop('Pets.json', '[{"age": 1.5}]');
    expect(await page.textContent('#message')).to.equal('Pets.json is the table pets_2, since another file is pets.');
    expect(await page.textContent('#files')).to.match(/pets from pets.csv<b>name<\/b> text.*pets_2 from Pets.jsonage /);
    await drop('pets.csv', 'name\nTom\n');
    expect(await page.textContent('#message')).to.include('replaces');
    expect(await rows()).to.deep.equal([['Tom']]);
  });

  it("says when a file's rows are mixed with the script's, and lets them be parted", async () => {
    await run('CREATE TABLE t (a int); INSERT INTO t VALUES (1); SELECT a FROM t');
    await drop('t.csv', 'a\n2\n');
    expect(await page.textContent('#notices')).to.include('the file has 1, and the table 2');
    await page.getByText('Options', { exact: true }).click();
    await page.getByLabel('Table name').fill('mine');
    await page.keyboard.press('Enter');
    await settled();
    expect(await rows()).to.deep.equal([['1']]);
    expect(await page.textContent('#tables')).to.equal('ta integer');
  });

  it('keeps a copy of a file that then changes on disk', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'setof-playground-'));
    try {
      const path = join(folder, 'pets.csv');
      writeFileSync(path, 'name\nRex\n');
      await page.setInputFiles('#picker', path);
      await page.getByRole('cell', { name: 'Rex' }).waitFor();
      writeFileSync(path, 'name\nSomeone else\n');
      await start(ENDLESS);
      await page.getByRole('button', { name: 'Stop' }).click();
      await run('TABLE pets');
      expect(await rows()).to.deep.equal([['Rex']]);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

  it("keeps a file's notices, and the accents of its name", async () => {
    await drop('Cafe\u0301s.csv', Buffer.from('name\nZo\xeb\n', 'latin1'));
    expect(await run('TABLE caf\u00e9s')).to.equal('done');
    expect(await page.textContent('#files')).to.include('Windows-1252');
  });
});
