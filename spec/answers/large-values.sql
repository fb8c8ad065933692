-- case: replace across the blocks of a long text
SELECT sought, md5(replace(repeat('aab😀aaa', 5000), sought, 'Z$&')) FROM unnest(ARRAY['a', 'aa', 'aaab', '😀a', 'none']) sought;
--> sought: text | md5: text
--> a | f62def62f3c096062517746e182c613a
--> aa | 392879a99e9638e3fd04e2ef2ca60888
--> aaab | 73d0035725e6cafd187d6b82125148f2
--> none | 5afdbb35047be395e3469db633b73e93
--> 😀a | 0abeb16e17c24707f441a68a09ae911f

-- case: translate, reverse and case of a long text
SELECT md5(translate(t, 'abé', 'xé')), md5(translate(t, '😀a', 'b😀')), md5(reverse(t)), md5(upper(t || 'ß'))
FROM (SELECT repeat('ab😀éc', 5001) || repeat('x', i) AS t FROM generate_series(0, 1) i) s;
--> md5: text | md5: text | md5: text | md5: text
--> 03a5ea5900766950a30bfe73fd611db8 | 95d961887ee9f625b3b50f69964e7515 | 9cf5a9e1210249c6aaa105552c9a111a | cb035864b73161bc86eed676b89dd227
--> 5e9eefff3f000173b748386ed250a609 | d85ea0ae32f1d6e379ac9975bd7d24c9 | 1c12c821e346381cc4eb1da6b90879a3 | 315a3e74f9298b14087e46974e94a167

-- case: split_part from the end
SELECT n, split_part('a,,,b,,c', ',,', n) FROM generate_series(-4, -1) n;
--> n: integer | split_part: text
--> -1 | c
--> -2 | ,b
--> -3 | a
--> -4 | ""

-- case: long keys that differ at the end
SELECT count(DISTINCT k), count(*) FROM (SELECT repeat('x', 16380 + i % 7) || i % 3 AS k FROM generate_series(1, 100) i) s;
--> count: bigint | count: bigint
--> 21 | 100

-- case: a join on long keys and on multiples of 2^64
WITH k AS MATERIALIZED (SELECT repeat('x', 40000) || i AS long, i * 18446744073709551616 AS big FROM generate_series(-20, 20) i)
SELECT count(*) FROM k a JOIN k b ON a.long = b.long JOIN k c ON c.big = -b.big AND c.long <> a.long;
--> count: bigint
--> 40

-- case: each element of a long json array, and then of another
SELECT sum((j ->> i)::int), sum((j ->> -i)::int)
FROM (SELECT json_agg(n * k) AS j FROM generate_series(1, 200) n, generate_series(1, 2) k GROUP BY k) s, generate_series(1, 201) i;
--> sum: bigint | sum: bigint
--> 60297 | 60300

-- case: arrays joined in a loop leave their sources alone
CREATE FUNCTION joined_in_loop() RETURNS text LANGUAGE plpgsql AS $$
DECLARE a int[] := '{}'; b int[] := '{7}'; kept int[]; shifted int[];
BEGIN
  FOR i IN 1..4 LOOP
    a := a || b;
    IF i = 2 THEN kept := a; END IF;
    a := a || '{}'::int[];
    a := a || ARRAY[i, i];
    shifted := shifted || '[0:0]={5}'::int[];
  END LOOP;
  a := a || a;
  RETURN concat_ws(' ', a, b, kept, shifted);
END $$;
SELECT joined_in_loop(), joined_in_loop();
--> joined_in_loop: text | joined_in_loop: text
--> {7,1,1,7,2,2,7,3,3,7,4,4,7,1,1,7,2,2,7,3,3,7,4,4} {7} {7,1,1,7} [0:3]={5,5,5,5} | {7,1,1,7,2,2,7,3,3,7,4,4,7,1,1,7,2,2,7,3,3,7,4,4} {7} {7,1,1,7} [0:3]={5,5,5,5}

-- case: documents changed in a loop leave their copies and parts alone
CREATE FUNCTION changed_in_loop(doc jsonb) RETURNS text LANGUAGE plpgsql AS $$
DECLARE kept jsonb; part jsonb; whole jsonb; list jsonb := '[]'; same jsonb := '{"a": 1}'; copy jsonb := same;
BEGIN
  FOR i IN 1..3 LOOP
    doc['k' || i] := to_jsonb(i);
    doc['in']['n' || i] := doc['k1'];
    IF i = 1 THEN part := doc -> 'in'; END IF;
    IF i = 2 THEN kept := doc; END IF;
    doc := doc || jsonb_build_object((900 + i)::text, i, '__proto__', null);
    IF i = 1 THEN whole := doc #> '{}'; END IF;
    doc := jsonb_set(doc, ARRAY['s' || i], 'true');
    list := list || to_jsonb(i);
    list[i * 2] := list;
    same := jsonb_set(same, '{b}', '2', i > 1);
  END LOOP;
  RETURN concat_ws(' ', doc, kept, part, whole, list, same, copy);
END $$;
SELECT changed_in_loop(d), d FROM (VALUES ('{"z": 0}'::jsonb), (NULL)) v(d);
--> changed_in_loop: text | d: jsonb
--> {"in": {"n1": 1, "n2": 1, "n3": 1}, "k1": 1, "k2": 2, "k3": 3, "s1": true, "s2": true, "s3": true, "901": 1, "902": 2, "903": 3, "__proto__": null} {"in": {"n1": 1, "n2": 1}, "k1": 1, "k2": 2, "s1": true, "901": 1, "__proto__": null} {"n1": 1} {"in": {"n1": 1}, "k1": 1, "901": 1, "__proto__": null} [1, null, [1], 2, [1, null, [1], 2], 3, [1, null, [1], 2, [1, null, [1], 2], 3]] {"a": 1, "b": 2} {"a": 1} | ∅
--> {"z": 0, "in": {"n1": 1, "n2": 1, "n3": 1}, "k1": 1, "k2": 2, "k3": 3, "s1": true, "s2": true, "s3": true, "901": 1, "902": 2, "903": 3, "__proto__": null} {"z": 0, "in": {"n1": 1, "n2": 1}, "k1": 1, "k2": 2, "s1": true, "901": 1, "__proto__": null} {"n1": 1} {"z": 0, "in": {"n1": 1}, "k1": 1, "901": 1, "__proto__": null} [1, null, [1], 2, [1, null, [1], 2], 3, [1, null, [1], 2, [1, null, [1], 2], 3]] {"a": 1, "b": 2} {"a": 1} | {"z": 0}

-- case: fields of every length, counted alike from plain and accented texts
SELECT length(word), count(DISTINCT word), count(*), min(n), max(n)
FROM (
  SELECT word, count(*) AS n
  FROM (SELECT string_agg(left('abcdefghijklmnopq', i % 16), ' ') || tail AS body
        FROM generate_series(1, 40) i, unnest(ARRAY['', ' ', ' é', ' abcdefghijkl']) tail GROUP BY tail) docs,
    string_to_table(body, ' ') word
  GROUP BY word) counted
GROUP BY 1 ORDER BY 1;
--> length: integer | count: bigint | count: bigint | min: bigint | max: bigint
--> 0 | 1 | 1 | 9 | 9
--> 1 | 2 | 2 | 1 | 12
--> 2 | 1 | 1 | 12 | 12
--> 3 | 1 | 1 | 12 | 12
--> 4 | 1 | 1 | 12 | 12
--> 5 | 1 | 1 | 12 | 12
--> 6 | 1 | 1 | 12 | 12
--> 7 | 1 | 1 | 12 | 12
--> 8 | 1 | 1 | 12 | 12
--> 9 | 1 | 1 | 8 | 8
--> 10 | 1 | 1 | 8 | 8
--> 11 | 1 | 1 | 8 | 8
--> 12 | 1 | 1 | 9 | 9
--> 13 | 1 | 1 | 8 | 8
--> 14 | 1 | 1 | 8 | 8
--> 15 | 1 | 1 | 8 | 8

-- case: a text that is split while another still is
SELECT md5(string_agg(line || ':' || cell, '|' ORDER BY l, c))
FROM (SELECT string_agg(repeat(i || ',', 20 + i), ';' ORDER BY i) AS body FROM generate_series(1, 9) i) s,
  string_to_table(body, ';') WITH ORDINALITY a(line, l), string_to_table(line, ',') WITH ORDINALITY b(cell, c);
--> md5: text
--> 9084f9df40c980d5a81bfd5781dec954
