-- case: ordinals count from one
SELECT * FROM unnest(ARRAY['p', NULL]) WITH ORDINALITY ORDER BY 2;
--> unnest: text | ordinality: bigint
--> p | 1
--> ∅ | 2
SELECT 1 / 0;
--> error 22012
