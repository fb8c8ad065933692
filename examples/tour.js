// What `npm start` shows: one query as SQL, as a plan, as JavaScript and as rows.
import { readFileSync } from 'node:fs';
import { Database } from 'setof';

const file = readFileSync(new URL('routes.sql', import.meta.url), 'utf8');
const [setUp, sql] = file.split(/^(?=-- name:)/m);

const db = new Database();
db.exec(setUp);
const query = db.prepare(sql);

const show = (title, text) => console.log(`\n── ${title} ${'─'.repeat(70 - title.length)}\n\n${text.trim()}`);
show('The SQL', file);
show('Its plan: the self-join has become a read of the next element', query.explain());
show('The generated loop', query.source.slice(query.source.indexOf('function*'), query.source.lastIndexOf('return ')));
show("The rows, for { action: 'change' }", '');
console.table(query.all({ action: 'change' }));
