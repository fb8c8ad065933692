import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';

const main = fileURLToPath(new URL('../bench/main.js', import.meta.url));

// Only the engines that need nothing installed.
describe('the benchmark harness', () => {
  let folder;
  before(() => (folder = mkdtempSync(join(tmpdir(), 'setof-bench-spec-'))));
  after(() => rmSync(folder, { recursive: true }));

  function bench(args, files = {}) {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    const env = { ...process.env, INIT_CWD: folder };
    return spawnSync(process.execPath, [main, ...args.split(' '), '--runs', '1'], { env, encoding: 'utf8' });
  }

  const engineResults = () => JSON.parse(readFileSync(join(folder, 'out.json'), 'utf8')).engines;

  it('finds that setof and the hand-written loops agree', () => {
    const { status, stderr } = bench('--engines setof,loops,objects --scale 0.002 --json out.json');
    expect(status, stderr).to.equal(0);
    const [setof, loops] = engineResults();
    for (const outcome of Object.values(loops.workloads)) expect(outcome.medianMs).to.be.above(0);
    expect(setof.workloads.member_pairs).to.include({ rows: 2000, runs: 1 });
  });

  it('fails when two engines disagree', () => {
    const { status, stderr } = bench('--engines setof,module --sql coin.sql', {
      'coin.sql': 'SELECT gen_random_uuid()',
    });
    expect(status).to.equal(1);
    expect(stderr).to.include('the answers to coin differ');
  });

  it('goes on past a query that fails and one that runs too long', () => {
    const { status } = bench('--engines setof --sql own.sql --load data.sql --timeout 2 --json out.json', {
      'data.sql': 'CREATE TABLE t (n integer);\nCOPY t (n) FROM stdin;\n1\n2\n\\.\n',
      'own.sql': `-- name: broken\nSELECT nothing FROM t;
-- name: endless\nSELECT sum(sin(i)) FROM generate_series(1, 1000000000000) AS i;
-- name: fine\nSELECT n FROM t;`,
    });
    expect(status).to.equal(0);
    const [{ workloads }] = engineResults();
    expect(workloads.broken.reason).to.match(/^42703/);
    expect(workloads.endless.missing).to.equal('capped');
    expect(workloads.fine.rows).to.equal(2);
  });

  it('refuses a workload that does not exist', () => {
    const { status, stderr } = bench('admin_centers');
    expect(status).to.equal(2);
    expect(stderr).to.include('admin_centres');
  });
});
