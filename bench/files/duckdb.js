// Runs the SQL given as its argument on one thread of DuckDB, and prints the last result as CSV without a header.
import { createRequire } from 'node:module';

const [modules, sql] = process.argv.slice(2);
const { DuckDBInstance } = createRequire(`${modules}/`)('@duckdb/node-api');
const settings = { threads: '1', memory_limit: '1GiB', temp_directory: '', autoinstall_known_extensions: 'false' };
const connection = await (await DuckDBInstance.create(':memory:', settings)).connect();
for (const row of await (await connection.run(sql)).getRowsJson()) console.log(row.join(','));
