-- case: sums and differences
SELECT date '2024-02-28' + 2, date '2024-03-01' - date '2023-03-01', date '2024-01-31' + interval '1 month',
  date '2024-01-31' + time '06:00';
--> ?column?: date | ?column?: integer | ?column?: timestamp without time zone | ?column?: timestamp without time zone
--> 2024-03-01 | 366 | 2024-02-29 00:00:00 | 2024-01-31 06:00:00
SELECT time '23:00' + interval '3 hours', time '01:00' - interval '3 hours', time '01:00' - time '23:00';
--> ?column?: time without time zone | ?column?: time without time zone | ?column?: interval
--> 02:00:00 | 22:00:00 | -22:00:00
SELECT timestamp '2024-03-01' - timestamp '2023-12-25 18:00', timestamp '2255-06-05' + interval '2 days 1 us',
  timestamp 'infinity' - interval '1 year';
--> ?column?: interval | ?column?: timestamp without time zone | ?column?: timestamp without time zone
--> 66 days 06:00:00 | 2255-06-07 00:00:00.000001 | infinity
SELECT timestamp '294276-12-31' + interval '1 day';
--> error 22008
SELECT date 'infinity' - date '2024-01-01';
--> error 22008
SELECT age(timestamp '2024-03-01', timestamp '1990-01-31 12:00'), age(timestamp '1990-01-31 12:00',
  timestamp '2024-03-01');
--> age: interval | age: interval
--> 34 years 1 mon 12:00:00 | -34 years -1 mons -12:00:00

-- case: comparisons across types, and overlapping periods
SELECT date '3000000-01-01' > timestamp '2024-01-01', date '2024-01-01' = timestamptz '2024-01-01 00:00Z';
--> ?column?: boolean | ?column?: boolean
--> t | t
SELECT (date '2024-01-01', date '2024-01-05') OVERLAPS (date '2024-01-05', date '2024-01-09'), (date '2024-01-06',
  interval '-2 days') OVERLAPS (date '2024-01-05', date '2024-01-05'), (date '2024-01-01',
  NULL::date) OVERLAPS (date '2024-01-05', date '2024-01-09');
--> overlaps: boolean | overlaps: boolean | overlaps: boolean
--> f | t | ∅

-- case: extracting fields
SELECT u, pg_catalog.extract(u, timestamp '2021-01-03 14:25:36.789'), date_part(u, timestamp 'infinity')
  FROM unnest(ARRAY['century', 'year', 'isoyear', 'quarter', 'week', 'dow', 'isodow', 'doy', 'hour', 'second',
  'milliseconds', 'epoch', 'julian']) u;
--> u: text | extract: numeric | date_part: double precision
--> century | 21 | Infinity
--> dow | 0 | ∅
--> doy | 3 | ∅
--> epoch | 1609683936.789000 | Infinity
--> hour | 14 | ∅
--> isodow | 7 | ∅
--> isoyear | 2020 | Infinity
--> julian | 2459218.60112024305555555556 | Infinity
--> milliseconds | 36789.000 | ∅
--> quarter | 1 | ∅
--> second | 36.789000 | ∅
--> week | 53 | ∅
--> year | 2021 | Infinity
SELECT extract(hour FROM date '2024-01-01');
--> error 0A000
SELECT date_part('fortnight', timestamp '2024-01-01');
--> error 22023

-- case: truncating and binning
SELECT u, date_trunc(u, timestamp '2000-08-17 14:25:36.789'), date_trunc(u,
  timestamp '0055-08-17 14:25:36.789 BC') FROM unnest(ARRAY['century', 'decade', 'year', 'quarter', 'month', 'week',
  'day', 'hour', 'second']) u;
--> u: text | date_trunc: timestamp without time zone | date_trunc: timestamp without time zone
--> century | 1901-01-01 00:00:00 | 0100-01-01 00:00:00 BC
--> day | 2000-08-17 00:00:00 | 0055-08-17 00:00:00 BC
--> decade | 2000-01-01 00:00:00 | 0061-01-01 00:00:00 BC
--> hour | 2000-08-17 14:00:00 | 0055-08-17 14:00:00 BC
--> month | 2000-08-01 00:00:00 | 0055-08-01 00:00:00 BC
--> quarter | 2000-07-01 00:00:00 | 0055-07-01 00:00:00 BC
--> second | 2000-08-17 14:25:36 | 0055-08-17 14:25:36 BC
--> week | 2000-08-14 00:00:00 | 0055-08-12 00:00:00 BC
--> year | 2000-01-01 00:00:00 | 0055-01-01 00:00:00 BC
SELECT date_bin('20 minutes', timestamp '2024-01-01 10:55', timestamp '2030-01-01 00:05'), date_bin('7 days',
  timestamp '2024-01-10', timestamp '0001-01-01');
--> date_bin: timestamp without time zone | date_bin: timestamp without time zone
--> 2024-01-01 10:45:00 | 2024-01-08 00:00:00
SELECT date_bin('1 month', timestamp '2024-01-10', timestamp '2024-01-01');
--> error 0A000

-- case: values from their parts
SELECT make_date(-300, 7, 4), make_time(7, 5, 9.5), make_timestamp(2024, 2, 29, 24, 0, 0),
  to_timestamp(1700000000.25);
--> make_date: date | make_time: time without time zone | make_timestamp: timestamp without time zone | to_timestamp: timestamp with time zone
--> 0300-07-04 BC | 07:05:09.5 | 2024-03-01 00:00:00 | 2023-11-14 22:13:20.25+00
SELECT make_date(2023, 2, 29);
--> error 22008

-- case: series of timestamps
SELECT * FROM generate_series(timestamp '2024-01-31', '2024-04-30', '1 month');
--> generate_series: timestamp without time zone
--> 2024-01-31 00:00:00
--> 2024-02-29 00:00:00
--> 2024-03-29 00:00:00
--> 2024-04-29 00:00:00
SELECT * FROM generate_series(date '2024-01-03', date '2024-01-01', '-1 day');
--> generate_series: timestamp with time zone
--> 2024-01-01 00:00:00+00
--> 2024-01-02 00:00:00+00
--> 2024-01-03 00:00:00+00
SELECT * FROM generate_series(timestamp '2024-01-31', '2024-04-30', '0');
--> error 22023
