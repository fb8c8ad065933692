-- case: spellings and qualifiers
SELECT v, v::interval FROM unnest(ARRAY['90', '2h30m', '1.75 years', '2.5 weeks ago', '3-4', '-3 4:05:06',
  '-2 mons 3 days -4 hours', 'P3Y2W', 'PT1.5H', 'P0003-04-05T06:07:08', '100000000 hours 1 us', '-infinity']) v;
--> v: text | v: interval
--> -2 mons 3 days -4 hours | -2 mons +3 days -04:00:00
--> -3 4:05:06 | -3 days +04:05:06
--> -infinity | -infinity
--> 1.75 years | 1 year 9 mons
--> 100000000 hours 1 us | 100000000:00:00.000001
--> 2.5 weeks ago | -17 days -12:00:00
--> 2h30m | 02:30:00
--> 3-4 | 3 years 4 mons
--> 90 | 00:01:30
--> P0003-04-05T06:07:08 | 3 years 4 mons 5 days 06:07:08
--> P3Y2W | 3 years 14 days
--> PT1.5H | 01:30:00
SELECT interval '7' hour, interval '7 8' day to hour, interval '7:08' minute to second,
  interval '20 months 3 days' year, interval '7.126' second(2);
--> interval: interval | interval: interval | interval: interval | interval: interval | interval: interval
--> 07:00:00 | 7 days 08:00:00 | 00:07:08 | 1 year | 00:00:07.13

-- case: text that is no interval
SELECT '3 hours 4 hours'::interval;
--> error 22007
SELECT 'P1H'::interval;
--> error 22007
SELECT '3000000000 days'::interval;
--> error 22015

-- case: arithmetic on intervals
SELECT interval '1 month' / 7, interval '1 month 1 day 1 hour' * 2.5, -interval '1 day -1 hour',
  interval '1 day' - interval '36 hours';
--> ?column?: interval | ?column?: interval | ?column?: interval | ?column?: interval
--> 4 days 06:51:25.6896 | 2 mons 17 days 14:30:00 | -1 days +01:00:00 | 1 day -36:00:00
SELECT interval '1 day' / 0;
--> error 22012
SELECT interval 'infinity' - interval 'infinity';
--> error 22008
SELECT justify_hours('-50 hours'), justify_days('2 months -75 days'), justify_interval('2 months -3 hours');
--> justify_hours: interval | justify_days: interval | justify_interval: interval
--> -2 days -02:00:00 | -15 days | 1 mon 29 days 21:00:00

-- case: equal spans group together, and intervals add up
SELECT count(DISTINCT v::interval) FROM unnest(ARRAY['2 months', '60 days', '1440 hours', '61 days']) v;
--> count: bigint
--> 2
SELECT sum(v::interval), avg(v::interval), max(v::interval) FROM unnest(ARRAY['1 month', '10 days', NULL,
  '5 hours']) v;
--> sum: interval | avg: interval | max: interval
--> 1 mon 10 days 05:00:00 | 13 days 09:40:00 | 1 mon
SELECT sum(v::interval) OVER (ORDER BY n ROWS 1 PRECEDING) FROM unnest(ARRAY['1 day', 'infinity', '2 days', '3 days',
  '-infinity']) WITH ORDINALITY t (v, n) ORDER BY n;
--> sum: interval
--> 1 day
--> infinity
--> infinity
--> 5 days
--> -infinity

-- case: the parts of an interval
SELECT u, extract(epoch FROM i), date_part(u, i), date_trunc(u, i) FROM unnest(ARRAY['decade', 'quarter', 'day',
  'minute']) u, (VALUES (interval '-14 years -8 months 9 days 30:20:10.5')) t (i);
--> u: text | extract: numeric | date_part: double precision | date_trunc: interval
--> day | -461655589.500000 | 9 | -14 years -8 mons +9 days
--> decade | -461655589.500000 | -1 | -10 years
--> minute | -461655589.500000 | 20 | -14 years -8 mons +9 days 30:20:00
--> quarter | -461655589.500000 | -3 | -14 years -6 mons
SELECT make_interval(weeks => 2, secs => 0.25), make_interval(1, 2, 3, 4, 5, 6, 7);
--> make_interval: interval | make_interval: interval
--> 14 days 00:00:00.25 | 1 year 2 mons 25 days 05:06:07
