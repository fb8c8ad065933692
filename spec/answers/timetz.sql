-- case: a time keeps its offset
SELECT '04:05:06.789-8'::timetz, '040506+0530'::timetz, '4:05 pm EST'::timetz, '2021-07-01 09:00 Europe/Oslo'::timetz, '24:00+00'::timetz;
--> timetz: time with time zone | timetz: time with time zone | timetz: time with time zone | timetz: time with time zone | timetz: time with time zone
--> 04:05:06.789-08 | 04:05:06+05:30 | 16:05:00-05 | 09:00:00+02 | 24:00:00+00
SELECT '10:00:00.5678+02'::timetz(2), '10:00+02'::timetz::time, '10:00'::time::timetz, timestamptz '2020-01-01 23:00-05'::timetz;
--> timetz: time with time zone | time: time without time zone | timetz: time with time zone | timetz: time with time zone
--> 10:00:00.57+02 | 10:00:00 | 10:00:00+00 | 04:00:00+00
SELECT '09:00 Europe/Oslo'::timetz;
--> error 22007
SELECT '25:00+01'::timetz;
--> error 22008
SELECT '10:00+17'::timetz;
--> error 22009

-- case: the same moment in two zones is not equal
SELECT t, count(*) FROM unnest('{12:00+02,10:00+00,10:00+00,09:00-03,00:30+05}'::timetz[]) t GROUP BY t ORDER BY t;
--> t: time with time zone | count: bigint
--> 00:30:00+05 | 1
--> 12:00:00+02 | 1
--> 10:00:00+00 | 2
--> 09:00:00-03 | 1
SELECT min(t), max(t) FROM unnest('{12:00+02,10:00+00}'::timetz[]) t;
--> min: time with time zone | max: time with time zone
--> 12:00:00+02 | 10:00:00+00
SELECT (timetz '10:00+00', timetz '12:00+00') OVERLAPS (timetz '13:00+02', timetz '15:00+02');
--> overlaps: boolean
--> t

-- case: arithmetic and fields of a time with a zone
SELECT timetz '23:00+02' + interval '3 hours', timetz '01:00+02' - interval '3 hours', date '2020-02-28' + timetz '23:00-02';
--> ?column?: time with time zone | ?column?: time with time zone | ?column?: timestamp with time zone
--> 02:00:00+02 | 22:00:00+02 | 2020-02-29 01:00:00+00
SELECT timetz '01:00+02' AT TIME ZONE 'UTC', timetz '23:00+00' AT TIME ZONE interval '5:30', time '10:00' AT TIME ZONE 'JST', timetz '01:00+02' AT LOCAL;
--> timezone: time with time zone | timezone: time with time zone | timezone: time with time zone | timezone: time with time zone
--> 23:00:00+00 | 04:30:00+05:30 | 19:00:00+09 | 23:00:00+00
SELECT extract(epoch FROM t), extract(timezone FROM t), extract(timezone_minute FROM t), date_part('second', t), to_json(t) FROM (SELECT timetz '01:00:02.5-03:30') v(t);
--> extract: numeric | extract: numeric | extract: numeric | date_part: double precision | to_json: json
--> 16202.500000 | -12600 | -30 | 2.5 | "01:00:02.5-03:30"
SELECT extract(day FROM timetz '01:00+00');
--> error 0A000
SELECT pg_typeof(current_time), current_time(0) = current_time::timetz(0);
--> pg_typeof: regtype | ?column?: boolean
--> time with time zone | t
