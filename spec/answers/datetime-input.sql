-- case: the spellings of dates and times
SELECT v, v::date FROM unnest(ARRAY['2023-7-4', 'July 4, 2023', '4 jul 23', '7/4/2023', '04-Jul-1969', '20230704',
  '230704', '2023.185', 'J2460130', 'Tue Jul 4 2023', '0300-07-04 BC', '2023-07-04T23:30:00-08:00', 'epoch',
  '-infinity']) v;
--> v: text | v: date
--> -infinity | -infinity
--> 0300-07-04 BC | 0300-07-04 BC
--> 04-Jul-1969 | 1969-07-04
--> 2023-07-04T23:30:00-08:00 | 2023-07-04
--> 2023-7-4 | 2023-07-04
--> 2023.185 | 2023-07-04
--> 20230704 | 2023-07-04
--> 230704 | 2023-07-04
--> 4 jul 23 | 2023-07-04
--> 7/4/2023 | 2023-07-04
--> J2460130 | 2023-07-04
--> July 4, 2023 | 2023-07-04
--> Tue Jul 4 2023 | 2023-07-04
--> epoch | 1970-01-01
SELECT v, v::time FROM unnest(ARRAY['7:05', '07:05:09.1234567', '070509', '12:15 am', '12:15 PM', '24:00',
  '23:59:60', '07:05+02', 'allballs']) v;
--> v: text | v: time without time zone
--> 070509 | 07:05:09
--> 07:05+02 | 07:05:00
--> 07:05:09.1234567 | 07:05:09.123457
--> 12:15 PM | 12:15:00
--> 12:15 am | 00:15:00
--> 23:59:60 | 24:00:00
--> 24:00 | 24:00:00
--> 7:05 | 07:05:00
--> allballs | 00:00:00
SELECT v, v::timestamp, v::timestamptz FROM unnest(ARRAY['2023-07-04 9:15pm', '2023-07-04T09:15:00.25Z',
  '20230704T091500+0545', 'Tue Jul 4 09:15:00 PDT 2023', '2023-07-04 09:15 Europe/Oslo', '2023-07-04 09:15 UTC+3',
  '2023-07-04 24:00', '150000-01-01 00:00:00.000001']) v;
--> v: text | v: timestamp without time zone | v: timestamp with time zone
--> 150000-01-01 00:00:00.000001 | 150000-01-01 00:00:00.000001 | 150000-01-01 00:00:00.000001+00
--> 2023-07-04 09:15 Europe/Oslo | 2023-07-04 09:15:00 | 2023-07-04 07:15:00+00
--> 2023-07-04 09:15 UTC+3 | 2023-07-04 09:15:00 | 2023-07-04 12:15:00+00
--> 2023-07-04 24:00 | 2023-07-05 00:00:00 | 2023-07-05 00:00:00+00
--> 2023-07-04 9:15pm | 2023-07-04 21:15:00 | 2023-07-04 21:15:00+00
--> 2023-07-04T09:15:00.25Z | 2023-07-04 09:15:00.25 | 2023-07-04 09:15:00.25+00
--> 20230704T091500+0545 | 2023-07-04 09:15:00 | 2023-07-04 03:30:00+00
--> Tue Jul 4 09:15:00 PDT 2023 | 2023-07-04 09:15:00 | 2023-07-04 16:15:00+00

-- case: text that is no date or time
SELECT '2023-02-29'::date;
--> error 22008
SELECT '31/12/2023'::date;
--> error 22008
SELECT 'soon'::date;
--> error 22007
SELECT '2023-07'::date;
--> error 22007
SELECT '5874898-01-01'::date;
--> error 22008
SELECT '24:00:01'::time;
--> error 22008
SELECT '2023-07-04 13:00 pm'::timestamp;
--> error 22008
SELECT '2023-07-04 10:00+17'::timestamptz;
--> error 22009
SELECT '2023-07-04 10:00 Mars/Olympus'::timestamptz;
--> error 22023

-- case: precision rounds the seconds
SELECT '2023-07-04 10:00:00.5'::timestamp(0), '1993-07-04 10:00:00.5'::timestamp(0), '23:59:59.96'::time(1);
--> timestamp: timestamp without time zone | timestamp: timestamp without time zone | time: time without time zone
--> 2023-07-04 10:00:01 | 1993-07-04 10:00:00 | 24:00:00

-- case: words that read the clock
SELECT 'today'::date = current_date, 'tomorrow'::date - 'yesterday'::date, 'now'::timestamptz = now(),
  localtimestamp = now()::timestamp;
--> ?column?: boolean | ?column?: integer | ?column?: boolean | ?column?: boolean
--> t | 2 | t | t
