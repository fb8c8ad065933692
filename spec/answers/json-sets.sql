-- case: members and elements
SELECT * FROM json_each('{"b": [1,  2], "a": "x", "b": null}') WITH ORDINALITY;
--> key: text | value: json | ordinality: bigint
--> a | "x" | 2
--> b | [1,  2] | 1
--> b | null | 3
SELECT * FROM jsonb_each_text('{"bb": [1,  2], "c": "x", "a": null}');
--> key: text | value: text
--> a | ∅
--> bb | [1, 2]
--> c | x
SELECT * FROM ROWS FROM (json_object_keys('{"bb": 1, "c": 2}'), jsonb_object_keys('{"bb": 1, "c": 2}'));
--> json_object_keys: text | jsonb_object_keys: text
--> bb | c
--> c | bb
SELECT * FROM json_array_elements_text('["a\"b", null, {"k" : 1}]');
--> value: text
--> a"b
--> {"k" : 1}
--> ∅
SELECT * FROM jsonb_array_elements('{}');
--> error 22023
SELECT * FROM jsonb_each('[]');
--> error 22023

-- case: a field is read as if from the value's text
SELECT * FROM jsonb_to_recordset('[{"sku": "a", "qty": 2, "price": 1.239}, {"sku": 7, "qty": "3", "other": 0}, {"qty": null}]')
  AS item(sku text, qty int, price numeric(4, 2));
--> sku: text | qty: integer | price: numeric
--> 7 | 3 | ∅
--> a | 2 | 1.24
--> ∅ | ∅ | ∅
SELECT * FROM jsonb_to_recordset('[{"qty": 1.5}]') AS item(qty int);
--> error 22P02
SELECT * FROM jsonb_to_recordset('[{"qty": 1}, 2]') AS item(qty int);
--> error 22023
SELECT * FROM json_to_record('{"code": "abcd"}') AS item(code varchar(3));
--> error 22001
SELECT * FROM json_to_record('{"grid": [[1, 2], [3, null]], "written": "{5,6}", "raw": {"k" : 1}, "day": "2031-05-06"}')
  AS item(grid int[], written int[], raw json, day date);
--> grid: integer[] | written: integer[] | raw: json | day: date
--> {{1,2},{3,NULL}} | {5,6} | {"k" : 1} | 2031-05-06
SELECT * FROM jsonb_to_record('{"grid": [[1, 2], [3]]}') AS item(grid int[]);
--> error 22P02

-- case: a missing key keeps the base's value, at every depth
CREATE TABLE spot (x int, y int);
CREATE TABLE marker (name text, place spot, trail spot[]);
SELECT * FROM jsonb_populate_record(ROW('start', ROW(1, 2), NULL)::marker, '{"place": {"y": 9}, "trail": [{"x": 3}, "(4,5)"]}');
--> name: text | place: spot | trail: spot[]
--> start | (1,9) | {"(3,)","(4,5)"}
SELECT * FROM json_populate_recordset(ROW(1, 2)::spot, '[{"x": null}, {"y": 7}]');
--> x: integer | y: integer
--> 1 | 7
--> ∅ | 2
SELECT jsonb_populate_record(NULL::spot, '[1]');
--> error 22023
SELECT jsonb_populate_record_valid(NULL::spot, j) FROM jsonb_array_elements('[{"x": 1}, {"x": "one"}]') AS j;
--> jsonb_populate_record_valid: boolean
--> f
--> t
