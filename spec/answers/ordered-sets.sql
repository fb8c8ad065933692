-- case: percentiles and the mode
CREATE TABLE run (team text, secs int, pace numeric, rest interval, coach text);
INSERT INTO run VALUES ('a', 40, 1.50, '1 day', 'kim'), ('a', 10, 2.25, '2 hours', 'kim'), ('a', 25, NULL, '1 mon', 'al'),
  ('a', NULL, 0.5, NULL, 'al'), ('b', 7, 3, '5 min', 'zoe'), ('c', NULL, NULL, NULL, NULL), ('a', 10, 9, '0', 'bo');
SELECT team, percentile_cont(0.5) WITHIN GROUP (ORDER BY secs), percentile_disc(0.5) WITHIN GROUP (ORDER BY secs),
  mode() WITHIN GROUP (ORDER BY coach), mode() WITHIN GROUP (ORDER BY coach DESC) FROM run GROUP BY team;
--> team: text | percentile_cont: double precision | percentile_disc: integer | mode: text | mode: text
--> a | 17.5 | 10 | al | kim
--> b | 7 | 7 | zoe | zoe
--> c | ∅ | ∅ | ∅ | ∅
SELECT percentile_cont(0.3) WITHIN GROUP (ORDER BY pace DESC), percentile_disc(0.3) WITHIN GROUP (ORDER BY pace DESC) FROM run;
--> percentile_cont: double precision | percentile_disc: numeric
--> 2.85 | 3
SELECT percentile_cont(ARRAY[0, 0.4, NULL, 1]) WITHIN GROUP (ORDER BY rest) FROM run;
--> percentile_cont: interval[]
--> {00:00:00,01:14:00,NULL,"1 mon"}
SELECT team, percentile_disc('[0:1][1:2]={{0,0.5},{NULL,1}}'::float8[]) WITHIN GROUP (ORDER BY coach) FROM run GROUP BY 1;
--> team: text | percentile_disc: text[]
--> a | [0:1][1:2]={{al,bo},{NULL,kim}}
--> b | [0:1][1:2]={{zoe,zoe},{NULL,zoe}}
--> c | ∅
SELECT percentile_cont(0.5) WITHIN GROUP (ORDER BY secs) FILTER (WHERE team = 'a' AND secs > 10) FROM run;
--> percentile_cont: double precision
--> 32.5
SELECT percentile_cont(NULL::float8) WITHIN GROUP (ORDER BY secs), mode() WITHIN GROUP (ORDER BY ARRAY[secs]) FROM run;
--> percentile_cont: double precision | mode: integer[]
--> ∅ | {10}
SELECT mode() WITHIN GROUP (ORDER BY secs), percentile_disc(1) WITHIN GROUP (ORDER BY secs) FROM run WHERE false;
--> mode: integer | percentile_disc: integer
--> ∅ | ∅
SELECT mode() WITHIN GROUP (ORDER BY secs > 9), percentile_disc(1) WITHIN GROUP (ORDER BY secs * 1000000000000000::bigint / 7) FROM run;
--> mode: boolean | percentile_disc: bigint
--> t | 5714285714285714
SELECT percentile_disc(ARRAY[0, 1]) WITHIN GROUP (ORDER BY x) FROM unnest('{NaN,-Infinity,2}'::float8[]) x;
--> percentile_disc: double precision[]
--> {-Infinity,NaN}
SELECT p, percentile_cont(p) WITHIN GROUP (ORDER BY secs) FROM run, (VALUES (0.1), (0.9)) v(p) GROUP BY ROLLUP (p);
--> p: numeric | percentile_cont: double precision
--> 0.1 | 8.2
--> 0.9 | 34
--> ∅ | ∅
SELECT team FROM run GROUP BY team HAVING percentile_disc(0) WITHIN GROUP (ORDER BY secs) < 9;
--> team: text
--> b
SELECT team, rank() OVER (ORDER BY mode() WITHIN GROUP (ORDER BY secs)) FROM run GROUP BY team;
--> team: text | rank: bigint
--> a | 2
--> b | 1
--> c | 3
SELECT (SELECT percentile_disc(0.5) WITHIN GROUP (ORDER BY secs)) FROM run;
--> percentile_disc: integer
--> 10
SELECT percentile_cont(1.5) WITHIN GROUP (ORDER BY secs) FROM run;
--> error 22003
SELECT percentile_disc('NaN'::float8) WITHIN GROUP (ORDER BY secs) FROM run WHERE false;
--> error 22003

-- case: a hypothetical row is ranked among the group
CREATE TABLE mark (class int, points int, who text);
INSERT INTO mark VALUES (1, 5, 'a'), (1, 5, 'b'), (1, 8, 'c'), (1, NULL, 'd'), (2, 1, 'e'), (1, 2, NULL);
SELECT class, rank(8) WITHIN GROUP (ORDER BY points), dense_rank(8) WITHIN GROUP (ORDER BY points),
  percent_rank(8) WITHIN GROUP (ORDER BY points), cume_dist(8) WITHIN GROUP (ORDER BY points) FROM mark GROUP BY class;
--> class: integer | rank: bigint | dense_rank: bigint | percent_rank: double precision | cume_dist: double precision
--> 1 | 4 | 3 | 0.6 | 0.8333333333333334
--> 2 | 2 | 2 | 1 | 1
SELECT rank(5, 'aa') WITHIN GROUP (ORDER BY points DESC NULLS LAST, who), rank(NULL) WITHIN GROUP (ORDER BY points) FROM mark;
--> rank: bigint | rank: bigint
--> 3 | 6
SELECT rank(4.5) WITHIN GROUP (ORDER BY points), rank('5') WITHIN GROUP (ORDER BY points DESC) FROM mark;
--> rank: bigint | rank: bigint
--> 3 | 3
SELECT class, rank(class) WITHIN GROUP (ORDER BY points) FROM mark GROUP BY class;
--> class: integer | rank: bigint
--> 1 | 1
--> 2 | 2
SELECT rank(1) WITHIN GROUP (ORDER BY points), percent_rank(1) WITHIN GROUP (ORDER BY points),
  cume_dist(1) WITHIN GROUP (ORDER BY points) FROM mark WHERE false;
--> rank: bigint | percent_rank: double precision | cume_dist: double precision
--> 1 | 0 | 1

-- case: WITHIN GROUP belongs to these aggregates alone
CREATE TABLE t (x int, s text);
SELECT sum() WITHIN GROUP (ORDER BY x) FROM t;
--> error 42809
SELECT abs() WITHIN GROUP (ORDER BY x) FROM t;
--> error 42809
SELECT percentile_cont(0.5, x) FROM t;
--> error 42809
SELECT rank(1) FROM t;
--> error 42809
SELECT percentile_cont(x) WITHIN GROUP (ORDER BY x) FROM t;
--> error 42803
SELECT percentile_cont(0.5) WITHIN GROUP (ORDER BY s) FROM t;
--> error 42883
SELECT percentile_cont(0.5) WITHIN GROUP (ORDER BY x) OVER () FROM t;
--> error 0A000
SELECT percentile_disc() WITHIN GROUP (ORDER BY 0.5::float8, x) FROM t;
--> error 42883
SELECT percentile_disc(max(x)) WITHIN GROUP (ORDER BY x) FROM t;
--> error 42803
SELECT rank(1) WITHIN GROUP (ORDER BY x, s) FROM t;
--> error 42883
SELECT rank(1) WITHIN GROUP (ORDER BY s) FROM t;
--> error 42804
SELECT rank('one') WITHIN GROUP (ORDER BY x) FROM t;
--> error 22P02
SELECT (SELECT percentile_disc(p) WITHIN GROUP (ORDER BY x) FROM (VALUES (0.5)) v(p)) FROM t;
--> error 42803
SELECT 1 FROM t WHERE mode() WITHIN GROUP (ORDER BY x) = 1;
--> error 42803
