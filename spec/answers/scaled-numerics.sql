-- case: arithmetic on a column of one scale
CREATE TABLE line (id int, price numeric(12, 2), rate numeric(4, 3), quantity int);
INSERT INTO line VALUES (1, 10.50, 0.075, 3), (2, -0.01, 0, 0), (3, NULL, 0.5, 7), (4, 9999999999.99, 9.999, 2000000000), (5, 10.5, NULL, -1);
SELECT id, price * (1 - rate), -price, price + quantity, price - 0.001, price * quantity, price * rate * price FROM line ORDER BY id;
--> id: integer | ?column?: numeric | ?column?: numeric | ?column?: numeric | ?column?: numeric | ?column?: numeric | ?column?: numeric
--> 1 | 9.71250 | -10.50 | 13.50 | 10.499 | 31.50 | 8.2687500
--> 2 | -0.01000 | 0.01 | -0.01 | -0.011 | 0.00 | 0.0000000
--> 3 | ∅ | ∅ | ∅ | ∅ | ∅ | ∅
--> 4 | -89989999999.91001 | -9999999999.99 | 11999999999.99 | 9999999999.989 | 19999999999980000000.00 | 999899999998000200000.0009999
--> 5 | ∅ | -10.50 | 9.50 | 10.499 | -10.50 | ∅
SELECT sum(price), avg(price), min(price * rate), max(-price), sum(DISTINCT price), sum(price) FILTER (WHERE id > 9) FROM line;
--> sum: numeric | avg: numeric | min: numeric | max: numeric | sum: numeric | sum: numeric
--> 10000000020.98 | 2500000005.24500000 | 0.00000 | 0.01 | 10000000010.48 | ∅
SELECT id FROM line WHERE price > 10.499 AND price <= 10.5 AND rate <> 0.07500000000000000001 ORDER BY id;
--> id: integer
--> 1
SELECT price, count(*) FROM line GROUP BY price ORDER BY price DESC;
--> price: numeric | count: bigint
--> ∅ | 1
--> 9999999999.99 | 1
--> 10.50 | 2
--> -0.01 | 1
SELECT DISTINCT price * 2 FROM line ORDER BY 1;
--> ?column?: numeric
--> -0.02
--> 21.00
--> 19999999999.98
--> ∅
SELECT id, sum(price) OVER (ORDER BY price RANGE 1 PRECEDING), rank() OVER (ORDER BY price), avg(rate) OVER (ORDER BY id ROWS 1 PRECEDING)
  FROM line ORDER BY id;
--> id: integer | sum: numeric | rank: bigint | avg: numeric
--> 1 | 21.00 | 2 | 0.07500000000000000000
--> 2 | -0.01 | 1 | 0.03750000000000000000
--> 3 | ∅ | 5 | 0.25000000000000000000
--> 4 | 9999999999.99 | 4 | 5.2495000000000000
--> 5 | 21.00 | 2 | 9.9990000000000000
SELECT a.id, b.price + 1 FROM line a LEFT JOIN line b ON b.price = a.price AND b.id > a.id ORDER BY 1;
--> id: integer | ?column?: numeric
--> 1 | 11.50
--> 2 | ∅
--> 3 | ∅
--> 4 | ∅
--> 5 | ∅
SELECT id FROM (SELECT id FROM line ORDER BY price FETCH FIRST 2 ROWS WITH TIES) s ORDER BY id;
--> id: integer
--> 1
--> 2
--> 5
SELECT sum(price * 9000) FROM line, generate_series(1, 5);
--> sum: numeric
--> 450000000944100.00
