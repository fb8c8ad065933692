-- case: a zone named in the query
SELECT v, v::timestamp AT TIME ZONE 'Europe/Oslo' FROM unnest(ARRAY['2024-03-31 01:59:59', '2024-03-31 02:30',
  '2024-10-27 02:30', '9000-07-01']) v;
--> v: text | timezone: timestamp with time zone
--> 2024-03-31 01:59:59 | 2024-03-31 00:59:59+00
--> 2024-03-31 02:30 | 2024-03-31 01:30:00+00
--> 2024-10-27 02:30 | 2024-10-27 01:30:00+00
--> 9000-07-01 | 9000-06-30 22:00:00+00
SELECT z, timestamptz '2024-07-01 12:00Z' AT TIME ZONE z FROM unnest(ARRAY['asia/kathmandu', 'PST', 'MSK', '+3',
  'AAA-10BBB,M10.1.0,M4.1.0/3', 'AAA5BBB']) z;
--> z: text | timezone: timestamp without time zone
--> +3 | 2024-07-01 09:00:00
--> AAA-10BBB,M10.1.0,M4.1.0/3 | 2024-07-01 22:00:00
--> AAA5BBB | 2024-07-01 08:00:00
--> MSK | 2024-07-01 15:00:00
--> PST | 2024-07-01 04:00:00
--> asia/kathmandu | 2024-07-01 17:45:00
SELECT timestamptz '2024-07-01 12:00Z' AT TIME ZONE interval '3 hours', make_timestamptz(2024, 7, 1, 12, 0, 0, '+3');
--> timezone: timestamp without time zone | make_timestamptz: timestamp with time zone
--> 2024-07-01 15:00:00 | 2024-07-01 09:00:00+00
SELECT timestamp '2024-07-01' AT TIME ZONE 'Mars/Olympus';
--> error 22023
SELECT date_trunc('day', timestamptz '2024-07-01 20:00Z', 'Asia/Tokyo'), date_add(timestamptz '2024-03-30 12:00Z',
  '1 day', 'Europe/Oslo'), date_trunc('day', timestamptz '1995-07-01 12:00Z', 'MSK');
--> date_trunc: timestamp with time zone | date_add: timestamp with time zone | date_trunc: timestamp with time zone
--> 2024-07-01 15:00:00+00 | 2024-03-31 11:00:00+00 | 1995-06-30 20:00:00+00
SELECT * FROM generate_series(timestamptz '2024-03-30 12:00Z', '2024-04-01 12:00Z', '1 day', 'Europe/Oslo');
--> generate_series: timestamp with time zone
--> 2024-03-30 12:00:00+00
--> 2024-03-31 11:00:00+00
--> 2024-04-01 11:00:00+00

-- case: the session's zone
SET TIME ZONE 'America/Chicago';
SELECT t + interval '1 day', t + interval '24 hours', t::date, extract(timezone_hour FROM t)
  FROM (VALUES (timestamptz '2024-03-09 23:00')) v (t);
--> ?column?: timestamp with time zone | ?column?: timestamp with time zone | t: date | extract: numeric
--> 2024-03-10 23:00:00-05 | 2024-03-11 00:00:00-05 | 2024-03-09 | -6
SELECT date_trunc('hour', v::timestamptz), to_char(v::timestamptz, 'HH24:MI TZ OF')
  FROM unnest(ARRAY['2024-11-03 06:30Z', '2024-11-03 07:30Z', '1850-01-01 12:00Z']) v;
--> date_trunc: timestamp with time zone | to_char: text
--> 1850-01-01 06:00:00-05:50:36 | 06:09 LMT -05:50
--> 2024-11-03 01:00:00-05 | 01:30 CDT -05
--> 2024-11-03 01:00:00-06 | 01:30 CST -06
SET TIME ZONE 'Asia/Kolkata';
SELECT timestamptz '2024-01-01 12:00 IST';
--> timestamptz: timestamp with time zone
--> 2024-01-01 12:00:00+05:30
SET TIME ZONE -3.5;
SELECT timestamptz '2024-01-01 12:00 IST';
--> timestamptz: timestamp with time zone
--> 2024-01-01 06:30:00-03:30
RESET TIME ZONE;

-- case: set_config changes the zone of the statement that calls it
CREATE FUNCTION epoch_in(zone text) RETURNS text LANGUAGE plpgsql AS $$ BEGIN PERFORM set_config('TimeZone', zone, true); RETURN to_timestamp(0)::text; END $$;
SELECT epoch_in('Asia/Tokyo');
--> epoch_in: text
--> 1970-01-01 09:00:00+09
SELECT to_timestamp(0);
--> to_timestamp: timestamp with time zone
--> 1970-01-01 00:00:00+00
