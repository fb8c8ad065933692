-- case: dimensions
SELECT cardinality(a), array_ndims(a), array_dims(a), array_length(a, 2), array_lower(a, 1), array_upper(a, 1)
FROM (VALUES ('{}'::int[]), ('{7,8}'), ('[0:1][1:3]={{1,2,3},{4,5,6}}')) AS t(a);
--> cardinality: integer | array_ndims: integer | array_dims: text | array_length: integer | array_lower: integer | array_upper: integer
--> 0 | ∅ | ∅ | ∅ | ∅ | ∅
--> 2 | 1 | [1:2] | ∅ | 1 | 2
--> 6 | 2 | [0:1][1:3] | 3 | 0 | 1

-- case: joining keeps the lower bound of the first or larger array
SELECT '[0:1]={1,2}'::int[] || 3 AS appended, 0 || '[5:6]={1,2}'::int[] AS prepended, NULL::int[] || 1 AS begun;
--> appended: integer[] | prepended: integer[] | begun: integer[]
--> [0:2]={1,2,3} | [5:7]={0,1,2} | {1}
SELECT '{{1,2}}'::int[] || '{3,4}'::int[] AS below, '{3,4}'::int[] || '{{1,2}}'::int[] AS above, array_cat(NULL, '{1}'::int[]);
--> below: integer[] | above: integer[] | array_cat: integer[]
--> {{1,2},{3,4}} | {{3,4},{1,2}} | {1}
SELECT '{{1,2}}'::int[] || '{3}'::int[];
--> error 2202E
SELECT array_append('{{1}}'::int[], 2);
--> error 22000

-- case: array_fill
SELECT array_fill('x'::text, ARRAY[2, 1], ARRAY[0, 5]) AS grid, array_fill(NULL::int, ARRAY[2]) AS nulls, array_fill(1, ARRAY[0]) AS nothing;
--> grid: text[] | nulls: integer[] | nothing: integer[]
--> [0:1][5:5]={{x},{x}} | {NULL,NULL} | {}
SELECT array_fill(1, ARRAY[2, NULL]);
--> error 22004

-- case: NULL is contained in nothing, but can be searched for
SELECT ARRAY[1, NULL] @> ARRAY[1, 1] AS repeated, ARRAY[1, NULL] @> ARRAY[NULL::int] AS nulls, '{}' <@ ARRAY[1] AS empty, ARRAY[1.50] && ARRAY[2, 1.5] AS scaled;
--> repeated: boolean | nulls: boolean | empty: boolean | scaled: boolean
--> t | f | t | t
SELECT ARRAY(SELECT generate_series(1, 40)) @> ARRAY(SELECT generate_series(5, last)) AS contained FROM (VALUES (40), (41)) AS t(last);
--> contained: boolean
--> f
--> t
SELECT array_position(a, 'b'), array_position(a, 'b', 2) AS later, array_positions(a, NULL), array_remove(a, NULL), array_replace(a, 'b', 'z')
FROM (VALUES ('[0:3]={b,NULL,c,b}'::text[])) AS t(a);
--> array_position: integer | later: integer | array_positions: integer[] | array_remove: text[] | array_replace: text[]
--> 0 | 3 | {1} | [0:2]={b,c,b} | [0:3]={z,NULL,c,z}
SELECT array_position('{{1}}'::int[], 1);
--> error 0A000
SELECT width_bucket(n, ARRAY[10, 20, 20, 30]) FROM (VALUES (5), (10), (20), (99)) AS t(n);
--> width_bucket: integer
--> 0
--> 1
--> 3
--> 4

-- case: reordering moves whole rows
SELECT array_sort(a), array_sort(a, true) AS falling, array_sort(a, false, true) AS nulls_first, array_reverse(a), trim_array(a, 1)
FROM (VALUES ('[0:2]={10,NULL,9}'::int[]), ('{{3,1},{2,NULL},{2,5}}')) AS t(a);
--> array_sort: integer[] | falling: integer[] | nulls_first: integer[] | array_reverse: integer[] | trim_array: integer[]
--> [0:2]={9,10,NULL} | [0:2]={NULL,10,9} | [0:2]={NULL,9,10} | [0:2]={9,NULL,10} | {10,NULL}
--> {{2,5},{2,NULL},{3,1}} | {{3,1},{2,NULL},{2,5}} | {{2,5},{2,NULL},{3,1}} | {{2,5},{2,NULL},{3,1}} | {{3,1},{2,NULL}}
SELECT trim_array(ARRAY[1], 2);
--> error 2202E
SELECT array_sort(array_shuffle(ARRAY[1, 2, 3, 4])), array_dims(array_sample('[3:5][0:1]={{1,2},{3,4},{5,6}}'::int[], 2));
--> array_sort: integer[] | array_dims: text
--> {1,2,3,4} | [1:2][0:1]
SELECT array_sample(ARRAY[1], 2);
--> error 22023

-- case: array_to_string
SELECT array_to_string(ARRAY[true, NULL, false], '/') AS skipped, array_to_string('{{1,NULL},{3,4}}'::int[], '', '?') AS marked;
--> skipped: text | marked: text
--> t/f | 1?34
