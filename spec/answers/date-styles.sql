-- case: DateStyle orders the fields of a date
SET datestyle = dmy;
SHOW datestyle;
--> DateStyle: text
--> ISO, DMY
SELECT '03/04/05'::date, '3.4.2021 10:00'::timestamp, '2021-04-03'::date, '3 Apr 21'::date, 'Apr 3 21'::date, '08-jan-1999'::date, '[1/2/2020,1/3/2020)'::daterange, '25/12/2020'::date;
--> date: date | timestamp: timestamp without time zone | date: date | date: date | date: date | date: date | daterange: daterange | date: date
--> 2005-04-03 | 2021-04-03 10:00:00 | 2021-04-03 | 2021-04-03 | 2021-04-03 | 1999-01-08 | [2020-02-01,2020-03-01) | 2020-12-25
SELECT '12/25/2020'::date;
--> error 22008
SET datestyle = 'ISO, YMD';
SELECT '03/04/05'::date, '3 Apr 21'::date, 'Apr-03-21'::date, '08-jan-1999'::date, '8 January 1999'::date, '990108'::date;
--> date: date | date: date | date: date | date: date | date: date | date: date
--> 2003-04-05 | 2003-04-21 | 2003-04-21 | 1999-01-08 | 1999-01-08 | 1999-01-08
RESET datestyle;
SELECT '03/04/05'::date, current_setting('datestyle');
--> date: date | current_setting: text
--> 2005-03-04 | ISO, MDY
SET datestyle = 'ISO, SQL';
--> error 22023
SET datestyle = 'roman';
--> error 22023

-- case: DateStyle changes the text of a date, but not its JSON
CREATE TABLE t AS SELECT d::date, d AS ts, d::timestamptz AS tz FROM unnest('{2021-07-04 05:06:07.5,0044-03-15 BC,infinity}'::timestamp[]) d;
SET datestyle = 'SQL';
SELECT d::text, ts::text, tz::text, ARRAY[d]::text, to_json(t), jsonb_build_object(d, d) FROM t;
--> d: text | ts: text | tz: text | array: text | to_json: json | jsonb_build_object: jsonb
--> 03/15/0044 BC | 03/15/0044 00:00:00 BC | 03/15/0044 00:00:00 UTC BC | {"03/15/0044 BC"} | {"d":"0044-03-15 BC","ts":"0044-03-15T00:00:00 BC","tz":"0044-03-15T00:00:00+00:00 BC"} | {"0044-03-15 BC": "0044-03-15 BC"}
--> 07/04/2021 | 07/04/2021 05:06:07.5 | 07/04/2021 05:06:07.5 UTC | {07/04/2021} | {"d":"2021-07-04","ts":"2021-07-04T05:06:07.5","tz":"2021-07-04T05:06:07.5+00:00"} | {"2021-07-04": "2021-07-04"}
--> infinity | infinity | infinity | {infinity} | {"d":"infinity","ts":"infinity","tz":"infinity"} | {"infinity": "infinity"}
SET datestyle = german;
SELECT d::text, ts::text, tz::text, concat(d), current_setting('datestyle'), date '2020-02-03' || 'x'::text, format('%s', date '2020-02-03'), quote_literal(date '2020-02-03'), array_to_string(ARRAY[date '2020-02-03'], ''), ROW(date '2020-02-03')::text FROM t;
--> d: text | ts: text | tz: text | concat: text | current_setting: text | ?column?: text | format: text | quote_literal: text | array_to_string: text | row: text
--> 04.07.2021 | 04.07.2021 05:06:07.5 | 04.07.2021 05:06:07.5 UTC | 04.07.2021 | German, DMY | 03.02.2020x | 03.02.2020 | '03.02.2020' | 03.02.2020 | (03.02.2020)
--> 15.03.0044 BC | 15.03.0044 00:00:00 BC | 15.03.0044 00:00:00 UTC BC | 15.03.0044 BC | German, DMY | 03.02.2020x | 03.02.2020 | '03.02.2020' | 03.02.2020 | (03.02.2020)
--> infinity | infinity | infinity | infinity | German, DMY | 03.02.2020x | 03.02.2020 | '03.02.2020' | 03.02.2020 | (03.02.2020)
SET datestyle = postgres, us;
SET timezone = 'Europe/Berlin';
SELECT d::text, ts::text, tz::text, tz::text::timestamptz = tz FROM t WHERE d > '1900-01-01';
--> d: text | ts: text | tz: text | ?column?: boolean
--> 07-04-2021 | Sun Jul 04 05:06:07.5 2021 | Sun Jul 04 07:06:07.5 2021 CEST | t
--> infinity | infinity | infinity | t
SET datestyle = european;
SELECT d::text, ts::text FROM t;
--> d: text | ts: text
--> 04-07-2021 | Sun 04 Jul 05:06:07.5 2021
--> 15-03-0044 BC | Fri 15 Mar 00:00:00 0044 BC
--> infinity | infinity
RESET ALL;

-- case: DateStyle is set for a call, a transaction or the rest of a statement
CREATE FUNCTION day_first(t text) RETURNS date LANGUAGE sql SET datestyle = 'ISO, DMY' AS 'SELECT t::date';
CREATE FUNCTION fixed() RETURNS date LANGUAGE plpgsql SET datestyle = 'ISO, DMY' AS $$ BEGIN RETURN '03/04/2021'::date; END $$;
SELECT day_first(s), s::date, fixed() FROM unnest('{03/04/2021,05/06/2021}'::text[]) s;
--> day_first: date | s: date | fixed: date
--> 2021-04-03 | 2021-03-04 | 2021-04-03
--> 2021-06-05 | 2021-05-06 | 2021-04-03
BEGIN;
SET LOCAL datestyle = dmy;
SELECT '03/04/2021'::date;
--> date: date
--> 2021-04-03
COMMIT;
SELECT '03/04/2021'::date;
--> date: date
--> 2021-03-04
SELECT s::date, set_config('datestyle', 'dmy', false), s::date FROM unnest('{03/04/2021}'::text[]) s;
--> s: date | set_config: text | s: date
--> 2021-03-04 | ISO, DMY | 2021-04-03
