import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { expect } from 'chai';
import { CLI, inProject } from './support.js';

// util-linux's `script` gives a command a terminal of its own.
const hasScript = spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout?.includes('util-linux');

(hasScript ? describe : describe.skip)('on a terminal', () => {
  const context = inProject({ 't.csv': 'N,s\n1,\n2,b\n' });

  function start(command, variables = {}) {
    const env = { ...process.env, TERM: 'xterm', NO_COLOR: '', NODE: process.execPath, CLI, ...variables };
    const child = spawn('script', ['-qec', command.replace('setof', '"$NODE" "$CLI"'), '/dev/null'], {
      cwd: context.project.folder,
      env,
    });
    let screen = '';
    child.stdout.setEncoding('utf8').on('data', (text) => (screen += text));
    const closed = once(child, 'close');
    return {
      async answer(expected, keys) {
        while (!screen.includes(expected)) await once(child.stdout, 'data');
        screen = screen.slice(screen.indexOf(expected) + expected.length);
        child.stdin.write(keys);
      },
      ended: () => closed.then(([status]) => ({ status, screen })),
    };
  }

  it('uses colour, unless asked not to', async () => {
    const command = 'setof run -c "TABLE t" --table t.csv';
    expect((await start(command).ended()).screen).to.include('\x1b[2mNULL\x1b[0m');
    expect((await start(command, { NO_COLOR: '1' }).ended()).screen).not.to.include('\x1b[0m');
  });

  it('prompts for statements, and outlives their errors', async () => {
    const terminal = start('setof run --table t.csv --format csv');
    await terminal.answer('setof> ', '\\d\r');
    await terminal.answer('t (n integer, s text)', 'SELECT nope;\r');
    await terminal.answer('error 42703', 'DELETE FROM t WHERE n = 1;\r');
    await terminal.answer('DELETE 1', "SELECT n, ';\r");
    await terminal.answer('    -> ', "' < s AS less FROM t;\r");
    await terminal.answer('n,less\r\n2,t\r\n', '\\x\r');
    await terminal.answer('\\x is on', '\\timing\r');
    await terminal.answer('\\timing is on', 'TABLE t;\r');
    await terminal.answer('n | 2\r\ns | b\r\nTime: ', '\\q\r');
    expect((await terminal.ended()).status).to.equal(0);
  });

  it('shows that a query is running, and on Ctrl-C undoes it and keeps the tables', async () => {
    const terminal = start('exec setof run --table t.csv --format csv');
    await terminal.answer('setof> ', 'INSERT INTO t VALUES (3);\r');
    await terminal.answer('INSERT 1', 'DO $$ BEGIN DELETE FROM t; LOOP END LOOP; END $$;\r');
    await terminal.answer('running for', '\x03');
    await terminal.answer('error 57014', 'SELECT sum(sin(i)) FROM generate_series(1, 1000000000000) i;\r');
    await terminal.answer('running for', '\x03');
    await terminal.answer('error 57014', '\\copy (SELECT sum(n) + 100 FROM t) to stdout\r');
    await terminal.answer('106\r\n', '\\q\r');
    expect((await terminal.ended()).status).to.equal(0);
  });

  it('keeps what is typed while a query runs', async () => {
    const terminal = start('exec setof run --format csv');
    await terminal.answer('setof> ', "DO $$ BEGIN WHILE clock_timestamp() < now() + '3 s' LOOP END LOOP; END $$;\r");
    await terminal.answer('running for', 'SELECT 6 * 7 AS n;\r');
    await terminal.answer('n\r\n42\r\n', '\\q\r');
    expect((await terminal.ended()).status).to.equal(0);
  });

  it('shows the progress of a long read, and clears it', async () => {
    const slowly = '(for i in 1 2 3 4 5 6; do echo \'{"n": 1}\'; sleep 0.6; done)';
    const { screen } = await start(`${slowly} | setof run -c "SELECT sum(n) FROM t" --table t=- --format csv`).ended();
    expect(screen).to.include('\rreading <stdin>: 0 MB');
    expect(screen).to.include('\r\x1b[Ksum\r\n6\r\n');
  });
});
