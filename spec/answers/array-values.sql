-- case: text input and output
SELECT '{ pear , "two words", "", null, "null", back\\slash, tail\ }'::text[] AS fruit;
--> fruit: text[]
--> {pear,"two words","",NULL,"null","back\\slash","tail "}
SELECT '[0:1][-2:-1]={{1,2},{3,4}}'::int[] AS shifted, '[2]={5,6}'::int[] AS plain, '{{},{}}'::int[] AS hollow;
--> shifted: integer[] | plain: integer[] | hollow: integer[]
--> [0:1][-2:-1]={{1,2},{3,4}} | {5,6} | {}
SELECT '{{1,2},{3}}'::int[];
--> error 22P02
SELECT '{1,{2}}'::int[];
--> error 22P02
SELECT '[1:3]={1,2}'::int[];
--> error 22P02
SELECT '[3:1]={1}'::int[];
--> error 2202E
SELECT '{{{{{{{1}}}}}}}'::int[];
--> error 54000

-- case: elements decide the order before dimensions do
SELECT a FROM (VALUES ('{4,NULL}'::int[]), ('{4,5}'), ('{{4,5}}'), ('[0:1]={4,5}'), ('{}'), ('{3,9,9}')) AS t(a) ORDER BY a;
--> a: integer[]
--> {}
--> {3,9,9}
--> [0:1]={4,5}
--> {4,5}
--> {{4,5}}
--> {4,NULL}
SELECT count(DISTINCT a) FROM (VALUES ('{1.0,2}'::numeric[]), ('{1,2.00}'), ('[0:1]={1,2}')) AS t(a);
--> count: bigint
--> 2

-- case: slices are cut to fit and counted from 1
SELECT a[0:2] AS head, a[:0] AS first, a[2:] AS tail, a[3:2] AS nothing FROM (VALUES ('[0:3]={5,6,7,8}'::int[])) AS t(a);
--> head: integer[] | first: integer[] | tail: integer[] | nothing: integer[]
--> {5,6,7} | {5} | {7,8} | {}
SELECT a[2:2] AS row, a[:][2:3] AS columns, a[1:1][1:1][1:1] AS too_deep FROM (VALUES ('{{1,2,3},{4,5,6}}'::int[])) AS t(a);
--> row: integer[] | columns: integer[] | too_deep: integer[]
--> {{4,5,6}} | {{2,3},{5,6}} | {}

-- case: arrays of arrays
SELECT ARRAY['[0:1]={1,2}'::int[], '[0:1]={3,4}'] AS stacked, ARRAY[NULL::int[], '{}'] AS hollow;
--> stacked: integer[] | hollow: integer[]
--> [1:2][0:1]={{1,2},{3,4}} | {}
SELECT ARRAY[ARRAY[1, 2], ARRAY[3]];
--> error 2202E
SELECT array_agg(ARRAY[n, n * n]) AS squares, array_agg(nullif(n, 2)) AS gaps FROM generate_series(1, 3) AS n;
--> squares: integer[] | gaps: integer[]
--> {{1,1},{2,4},{3,9}} | {1,NULL,3}
SELECT array_agg(a) FROM (VALUES (ARRAY[1]), (NULL)) AS t(a);
--> error 22004
SELECT array_agg(a) FROM (VALUES ('{}'::int[])) AS t(a);
--> error 2202E
SELECT array_agg(n) OVER (ORDER BY n) AS so_far FROM generate_series(1, 3) AS n ORDER BY n;
--> so_far: integer[]
--> {1}
--> {1,2}
--> {1,2,3}

-- case: records as text
CREATE TABLE parcel (label text, weight int, tags text[]);
SELECT '("say ""hi""", 3,"{a,b}")'::parcel AS full, '(,,)'::parcel AS nulls, ('("",,)'::parcel).label AS blank;
--> full: parcel | nulls: parcel | blank: text
--> ("say ""hi""",3,"{a,b}") | (,,) | ""
SELECT ARRAY[ROW('a b', 1, ARRAY['x"y'])::parcel, NULL] AS parcels;
--> parcels: parcel[]
--> {"(\"a b\",1,\"{\"\"x\\\\\"\"y\"\"}\")",NULL}
SELECT '(a,1)'::parcel;
--> error 22P02
SELECT '(a,1,{},extra)'::parcel;
--> error 22P02
