-- case: printing by a format
SELECT f, to_char(timestamp '2021-01-03 14:05:06.0789', f) FROM unnest(ARRAY['YYYY-MM-DD"T"HH24:MI:SS.MS',
  'FMDay, FMMonth FMDDth', '[Month][DAY]', 'dy mon yy', 'HH12 a.m. FF2 US', 'IYYY-"W"IW-ID IDDD',
  'Q WW W D DDD CC J', 'Y,YYY BC FMRM', 'SSSS \"', '']) f;
--> f: text | to_char: text
--> "" | ∅
--> FMDay, FMMonth FMDDth | Sunday, January 3rd
--> HH12 a.m. FF2 US | 02 p.m. 07 078900
--> IYYY-"W"IW-ID IDDD | 2020-W53-7 371
--> Q WW W D DDD CC J | 1 01 1 1 003 21 2459218
--> SSSS \" | 50706 "
--> Y,YYY BC FMRM | 2,021 AD I
--> YYYY-MM-DD"T"HH24:MI:SS.MS | 2021-01-03T14:05:06.078
--> [Month][DAY] | [January  ][SUNDAY   ]
--> dy mon yy | sun jan 21
SELECT to_char(interval '3 days 30:05:06', 'DD HH24 HH12 MI SS'), to_char(interval '-90 minutes', 'HH24:MI'),
  to_char(timestamp 'infinity', 'YYYY');
--> to_char: text | to_char: text | to_char: text
--> 03 30 06 05 06 | -01:-30 | ∅
SELECT to_char(interval '1 month', 'Month');
--> error 22007

-- case: reading by a format
SELECT v, f, to_timestamp(v, f) FROM (VALUES ('4/7/23', 'DD/MM/YY'), ('20230704091500', 'YYYYMMDDHH24MISS'),
  ('July  4th, 2023 9:15 pm', 'Month DDth, YYYY HH:MI AM'), ('2023-27-2', 'IYYY-IW-ID'), ('2023 185', 'YYYY DDD'),
  ('2023 6.5', 'YYYY SS.MS'), ('2023 6.56', 'YYYY SS.FF1'), ('2023 -03:30', 'YYYY TZH:TZM'), ('2023 PDT', 'YYYY TZ'),
  ('2023', 'YYYY-MM-DD')) t (v, f);
--> v: text | f: text | to_timestamp: timestamp with time zone
--> 2023 -03:30 | YYYY TZH:TZM | 2023-01-01 03:30:00+00
--> 2023 185 | YYYY DDD | 2023-07-04 00:00:00+00
--> 2023 6.5 | YYYY SS.MS | 2023-01-01 00:00:06.5+00
--> 2023 6.56 | YYYY SS.FF1 | 2023-01-01 00:00:06.6+00
--> 2023 PDT | YYYY TZ | 2023-01-01 07:00:00+00
--> 2023 | YYYY-MM-DD | 2023-01-01 00:00:00+00
--> 2023-27-2 | IYYY-IW-ID | 2023-07-04 00:00:00+00
--> 20230704091500 | YYYYMMDDHH24MISS | 2023-07-04 09:15:00+00
--> 4/7/23 | DD/MM/YY | 2023-07-04 00:00:00+00
--> July  4th, 2023 9:15 pm | Month DDth, YYYY HH:MI AM | 2023-07-04 21:15:00+00
SELECT to_date('300 BC viii', 'YYYY BC rm');
--> to_date: date
--> 0300-08-01 BC
SELECT to_date('2023-02-29', 'YYYY-MM-DD');
--> error 22008
SELECT to_date('2023-Foo', 'YYYY-Mon');
--> error 22007
SELECT to_date('2023 27', 'YYYY IW');
--> error 22007
SELECT to_timestamp('14:00', 'HH:MI');
--> error 22007
