import { join } from 'node:path';
import { expect } from 'chai';
import { Project, ROOT } from '../support/project.js';

const SQL = `
CREATE TYPE mood AS ENUM ('calm', 'cross');
CREATE TYPE place AS (x int, y int);
CREATE DOMAIN word AS text NOT NULL;
CREATE TABLE people (id int PRIMARY KEY, name text NOT NULL, mood mood, born date, "shoe size" numeric);
CREATE TABLE pets (owner int NOT NULL, name text NOT NULL, tags text[] NOT NULL);
CREATE TABLE sizes (label text NOT NULL);
INSERT INTO sizes VALUES ('small');

-- name: owners :many
SELECT p.id, p.mood, p."shoe size", pets.name AS pet FROM people p LEFT JOIN pets ON owner = p.id WHERE p.name <> @skip;
-- name: both :many
SELECT p.name, pets.owner FROM people p FULL JOIN pets ON owner = p.id;
-- name: totals :one
SELECT count(*), max(id), sum(id), coalesce(min(name), '') AS first FROM people WHERE id > $1;
-- name: rolled :many
SELECT name, count(*), lag(name) OVER () FROM pets GROUP BY ROLLUP (name);
-- name: padded :many
SELECT u.* FROM pets, ROWS FROM (generate_series(1, 2), unnest(tags)) WITH ORDINALITY AS u(i, tag, n);
-- name: delete :one
SELECT now() AS at, '{}'::jsonb AS doc, ROW(1, 2)::place AS place, 'a'::bytea AS bytes, ARRAY[1] AS list, 'w'::word;
SELECT label FROM sizes;
-- name: named :one
SELECT array_agg(name) AS names, array_agg(mood) AS moods FROM people WHERE id = ANY(sqlc.narg(ids)) GROUP BY born;

CREATE FUNCTION pad(class text, options int DEFAULT 3) RETURNS text RETURN lpad(class, options);
CREATE FUNCTION tags_of(who int DEFAULT 1) RETURNS SETOF text LANGUAGE sql AS 'SELECT unnest(tags) FROM pets WHERE owner = who';
CREATE FUNCTION steps(int) RETURNS TABLE (n int, at place) LANGUAGE sql AS 'SELECT nullif($1, 0), NULL::place';
`;

const usage = (module) => `
import sizes, { both, delete as various, owners, pad, padded, rolled, steps, tags_of, totals } from '${module}';
import { type Mood, named, type NamedParams, type NamedTables, type PeopleTable } from '${module}';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): { is<Expected>(...same: Same<Actual, Expected> extends true ? [] : [never]): void };
declare function only<Row>(rows: Iterable<Row>): { [Name in keyof Row]: Row[Name] };

interface Person { id: number; name: string; mood: 'calm' | null; email: string }
interface Filter { skip: string; page: number }
declare const people: readonly Person[];
declare const filter: Filter;
const pets = [{ owner: 1, name: 'Rex', tags: ['loud'], age: 3 }];
const tables = { people, pets, unrelated: 0 };

typeOf(only(owners(tables, filter))).is<{ id: number; mood: 'calm' | 'cross' | null; 'shoe size': string | null; pet: string | null }>();
typeOf(only(both.all(tables))).is<{ name: string | null; owner: number | null }>();
typeOf(only(totals.columns(tables, [0]))).is<{ count: number; max: number | null; sum: number | bigint | null; first: string }>();
typeOf(totals(tables, [0]).count).is<number>();
typeOf(named(tables)?.names).is<string[] | undefined>();
typeOf(named(tables, { ids: new Set([1]) })?.moods).is<(Mood | null)[] | undefined>();
typeOf<keyof NamedParams>('ids').is<'ids'>();
typeOf<Mood>('calm').is<'calm' | 'cross'>();
const whole: PeopleTable[] = [{ id: 1, name: 'Ann', born: new Date() }];
named({ people: whole } satisfies NamedTables);
typeOf(only(rolled(tables))).is<{ name: string | null; count: number; lag: string | null }>();
typeOf(only(padded(tables))).is<{ i: number | null; tag: string | null; n: number }>();
typeOf(only(sizes())).is<{ label: string }>();
typeOf(only(various.all())).is<{
  at: Date; doc: unknown; place: { x: number | null; y: number | null }; bytes: Uint8Array; list: (number | null)[]; word: string;
}>();

typeOf(pad('a')).is<string | null>();
typeOf(tags_of(undefined, { tables })).is<Generator<string | null, void>>();
typeOf(only(steps(1))).is<{ n: number | null; at: { x: number | null; y: number | null } | null }>();

totals({ people: [{ id: 1, name: 'Ann', born: '2000-01-01' }] }, [null]);
totals({ people: { id: new Int32Array(1), name: ['Ann'], born: [null] } }, [1]);
totals({ people: new Set(people) }, [1], { timeZone: 'UTC', onNotice: ({ message }) => message.length });
sizes({ sizes: sizes.columns() }, { timeZone: 'UTC' });

// @ts-expect-error: a table is missing.
owners({ people }, filter);
// @ts-expect-error: the parameters are missing.
owners(tables);
// @ts-expect-error: a parameter has the wrong type.
owners(tables, { skip: 1 });
// @ts-expect-error: the column is NOT NULL.
totals({ people: [{ id: 1, name: null }] }, [1]);
// @ts-expect-error: the table has no such column.
totals({ people: [{ id: 1, name: 'Ann', borne: '' }] }, [1]);
// @ts-expect-error: data in columns needs all that are read.
owners({ people: { id: [1], name: ['Ann'] }, pets }, filter);
// @ts-expect-error: the enum has no such label.
owners({ people: [{ id: 1, name: 'Ann', mood: 'glad' }], pets }, filter);
// @ts-expect-error: the function reads a table.
tags_of(1);
// @ts-expect-error: the check of types can fail.
typeOf(pad('a')).is<string>();
`;

describe('declarations', () => {
  let project;
  afterEach(() => project.remove());
  beforeEach(() => {
    project = new Project();
    project.write({ 'a.sql': SQL, 'main.ts': usage('./a.js') });
  });

  function tsc(module, moduleResolution) {
    const compilerOptions = { strict: true, noEmit: true, lib: ['es2022'], types: [], module, moduleResolution };
    project.write({ 'tsconfig.json': JSON.stringify({ compilerOptions, files: ['main.ts'] }) });
    return project.node(join(ROOT, 'node_modules/typescript/bin/tsc'));
  }

  function typeCheck(module, moduleResolution) {
    const { status, stdout } = tsc(module, moduleResolution);
    expect(stdout).to.equal('');
    expect(status).to.equal(0);
  }

  it('satisfy tsc', () => {
    expect(project.setof('compile', 'a.sql').stderr).to.equal('');
    typeCheck('nodenext', 'nodenext');
  });

  it('follow --type and --json-type, and can be written alone', () => {
    project.write({
      'b.sql': `CREATE TYPE date_kind AS ENUM ('a'); CREATE TABLE t (qty int NOT NULL, doc jsonb NOT NULL, kind date_kind);
        -- name: q :one
        SELECT count(*), avg(qty), sum(qty), (SELECT doc FROM t LIMIT 1) FROM t`,
      'main.ts': `import { q } from './b.sql';
        const row = q({ t: [{ qty: 1, doc: { size: 1 } }] });
        export const values: [bigint, number | null, bigint | null, number | undefined] = [row.count, row.avg, row.sum, row.doc?.size];
        // @ts-expect-error: the document has another shape.
        q({ t: [{ qty: 1, doc: [] }] });`,
    });
    const flags = ['--type', 'numeric=number', '--type', 'int8=bigint', '--json-type', 'doc={ size: number }'];
    expect(project.setof('compile', 'b.sql', '--declarations-only', ...flags).stderr).to.equal('');
    expect(() => project.read('b.js')).to.throw('ENOENT');
    typeCheck('preserve', 'bundler');
    expect(project.setof('compile', 'b.sql', '--type', 'numeric=float')).to.include({ status: 2 });
  });

  it('explain a wrong table by its rows', () => {
    project.setof('compile', 'a.sql');
    project.write({
      'main.ts': `import { totals } from './a.js';
        const people = [{ id: 1 }];
        totals({ people }, [1]);
        totals({ people: new Set(people) }, [1]);
        totals({ people: { id: [1] } }, [1]);`,
    });
    const { stdout } = tsc('nodenext', 'nodenext');
    expect(stdout.match(/Property 'name' is missing/g)).to.have.length(2);
    expect(stdout).not.to.include('scanBatches');
  });

  it('need no setof after --bundle', () => {
    expect(project.setof('compile', 'a.sql', '--bundle').stderr).to.equal('');
    project.uninstall();
    typeCheck('nodenext', 'nodenext');
  });

  it('are found for an import of the SQL file, once the plugin has written them', async () => {
    const [{ build }, { default: setof }] = [
      await import('esbuild'),
      await import('../../dist/compiler/plugin/index.js'),
    ];
    project.write({ 'main.ts': usage('./a.sql') });
    await build({ entryPoints: [project.path('a.sql')], write: false, plugins: [setof.esbuild({ dts: true })] });
    typeCheck('preserve', 'bundler');
  });
});
