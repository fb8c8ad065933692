export const HELP = `setof compiles PostgreSQL's SQL to JavaScript.

Usage
  setof compile FILE.sql… [-o DIR] [--schema FILE.sql]… [--bundle] [--minify] [--sourcemap] [--watch]
  setof run     [FILE.sql | -c SQL] [--table NAME=FILE]… [--load DUMP.sql]… [--query NAME]
                [--param NAME=VALUE]… [--format table|csv|tsv|json|ndjson|arrow|arrows|parquet] [-o FILE]
  setof explain (the inputs of run) [--js]
  setof --version

Without a query, run prompts for them.

Compiling
  --schema FILE        declares tables without loading their rows; it may be a whole pg_dump
  --bundle             puts the runtime inside the module, so that it imports nothing
  --sourcemap          also writes FILE.js.map, which leads from the module back to the SQL
  --type TYPE=CHOICE   gives a type's values as a string, number or bigint, as in numeric=number
  --json-type NAME=TS  declares the json and jsonb columns called NAME as a TypeScript type
  --declarations-only  writes only FILE.sql.d.ts, for a file that is imported through setof/plugin
  --watch              compiles again whenever a file or a schema changes
  --disable RULE       switches off a rule of the optimiser

Running
  --table NAME=FILE    reads CSV, TSV, JSON, NDJSON, Arrow or Parquet, gzipped or not; - is standard input;
                       a folder, a pattern such as 'logs/*.csv' or a repeated NAME makes one table of many files
  --load FILE          runs a script or pg_dump first
  --query NAME         runs only the query marked "-- name: NAME"
  --param NAME=VALUE   gives @NAME its value, or $1 if NAME is 1
  -o FILE              writes to a file, in the format that its extension names, gzipped if it ends in .gz
  --spreadsheet-safe   in CSV, puts an apostrophe before what a spreadsheet would run as a formula
  --memory-limit MB    stops a statement that would hold more; by default, three quarters of Node's heap
  --js                 has explain show the generated JavaScript instead of the plan

Reading files, where setof cannot tell or tells wrongly
  --input-format NAME  csv, tsv, json, ndjson, arrow or parquet
  --encoding NAME      such as windows-1250 or shift_jis
  --delimiter CHAR     such as ";" or tab
  --quote CHAR         or none
  --escape CHAR        what comes before a quote within quotes, such as a backslash
  --skip N             the number of lines above the header
  --columns A,B,C      the columns of a file that has no header
  --null TEXT          another way of writing NULL, such as n/a
  --keep-spaces        keeps the spaces around fields that have no quotes
  --decimal MARK       "." or ","
  --date-order ORDER   dmy or mdy
  --rows-key KEY       where a JSON object has its array of rows
  --table-option TABLE.FLAG=VALUE   one of these for one table, such as sales.delimiter=tab

Examples
  setof run -c "SELECT * FROM unnest(ARRAY['a', 'b']) WITH ORDINALITY"
  setof run -c "SELECT city, sum(total) FROM sales GROUP BY city" --table sales=sales.csv
  zcat log.ndjson.gz | setof run -c "SELECT * FROM log WHERE status >= 500" --table log=- -o errors.csv
  setof run queries.sql --load dump.sql --query before --param role=outer --format csv
  setof compile queries.sql --schema dump.sql -o generated
`;
