import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { launchBrowser } from './browser.js';

const SQL = `
CREATE TABLE rels (id bigint PRIMARY KEY, members text[], area numeric, edited date);

-- name: centres :many
WITH m AS (SELECT r.id, r.area, r.edited, u.entry, u.n FROM rels r, unnest(r.members) WITH ORDINALITY AS u(entry, n))
SELECT a.id, regexp_replace(a.entry, '^[nw]', '')::bigint AS centre, a.area / 8 AS eighth, a.edited + 1 AS next_day
FROM m a JOIN m b ON b.id = a.id AND b.n = a.n + 1 WHERE b.entry = @role ORDER BY a.id DESC;`;

// After the query it tries eval itself, to show that the policy is in force.
const MAIN = `
import { centres } from './query.js';
const rels = [
  { id: 1, members: ['w10', 'outer', 'n21', 'admin_centre'], area: '1.5', edited: '2024-02-28' },
  { id: 2, members: ['n55', 'admin_centre'], area: null, edited: '2023-12-31' },
];
const outcome = { rows: [...centres({ rels }, { role: 'admin_centre' })] };
try { new Function(''); } catch (error) { outcome.refusal = error.name; }
document.querySelector('output').textContent = JSON.stringify(outcome);`;

function compiledModule() {
  const cli = fileURLToPath(new URL('../../../dist/compiler/cli/main.js', import.meta.url));
  const folder = mkdtempSync(join(tmpdir(), 'setof-csp-'));
  try {
    writeFileSync(join(folder, 'query.sql'), SQL);
    execFileSync(process.execPath, [cli, 'compile', 'query.sql', '--bundle', '--minify'], { cwd: folder });
    return readFileSync(join(folder, 'query.js'), 'utf8');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

describe('a compiled module under a CSP without unsafe-eval', () => {
  let server;
  let browser;

  before(async () => {
    const files = {
      '/': '<!doctype html><output></output><script type="module" src="main.js"></script>',
      '/main.js': MAIN,
      '/query.js': compiledModule(),
    };
    server = createServer(({ url }, response) => {
      response.setHeader('Content-Security-Policy', "default-src 'none'; script-src 'self'");
      response.setHeader('Content-Type', url === '/' ? 'text/html' : 'text/javascript');
      response.end(files[url]);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    browser = await launchBrowser();
  });

  after(async () => {
    await browser?.close();
    server?.close();
  });

  it('gives its rows where eval is refused', async () => {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    expect(errors).to.deep.equal([]);
    expect(JSON.parse(await page.textContent('output'))).to.deep.equal({
      rows: [
        { id: 2, centre: 55, eighth: null, next_day: '2024-01-01' },
        { id: 1, centre: 21, eighth: '0.18750000000000000000', next_day: '2024-02-29' },
      ],
      refusal: 'EvalError',
    });
  });
});
