-- What pg_dump writes for a small shop, less its comments and owners.
\restrict key
SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

CREATE SCHEMA audit;

CREATE EXTENSION IF NOT EXISTS citext WITH SCHEMA public;

COMMENT ON EXTENSION citext IS 'data type for case-insensitive character strings';

CREATE EXTENSION IF NOT EXISTS "uuid-ossp" WITH SCHEMA public;

COMMENT ON EXTENSION "uuid-ossp" IS 'generate universally unique identifiers (UUIDs)';

CREATE TYPE public.address AS (
	street text,
	city character varying(20)
);

CREATE DOMAIN public.email AS public.citext
	CONSTRAINT email_check CHECK ((VALUE OPERATOR(public.~) '@'::public.citext));

CREATE DOMAIN public.price AS numeric(8,2)
	CONSTRAINT price_check CHECK ((VALUE >= (0)::numeric));

CREATE TYPE public.span AS RANGE (
    subtype = double precision,
    multirange_type_name = public.span_multirange
);

CREATE TYPE public.status AS ENUM (
    'new',
    'paid',
    'sent'
);

CREATE FUNCTION public.raw_add(integer, integer) RETURNS integer
    LANGUAGE internal
    AS $$int4pl$$;

CREATE FUNCTION public.spent(c integer) RETURNS numeric
    LANGUAGE sql STABLE
    AS $$SELECT sum(total) FROM public.orders WHERE customer = c$$;

CREATE PROCEDURE public.tidy()
    LANGUAGE sql
    AS $$DELETE FROM public.orders$$;

CREATE FUNCTION public.touch() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN NEW.changed := now(); RETURN NEW; END $$;
SET default_tablespace = '';

CREATE TABLE audit.events (
    at date,
    what text
)
PARTITION BY RANGE (at);
SET default_table_access_method = heap;

CREATE TABLE audit.events_2020 (
    at date,
    what text
);

CREATE TABLE public.customers (
    id integer NOT NULL,
    token uuid DEFAULT public.uuid_generate_v4(),
    mail public.email,
    name text NOT NULL,
    home public.address,
    ip inet,
    search tsvector GENERATED ALWAYS AS (to_tsvector('english'::regconfig, name)) STORED
);

CREATE VIEW public.addresses AS
 SELECT customers.ip
   FROM public.customers;

CREATE TABLE public.bookings (
    room integer,
    during tsrange
);

CREATE TABLE public.items (
    id integer NOT NULL,
    name text
);

CREATE TABLE public.books (
    isbn text
)
INHERITS (public.items);

CREATE TABLE public.orders (
    id bigint NOT NULL,
    customer integer NOT NULL,
    status public.status DEFAULT 'new'::public.status NOT NULL,
    total public.price,
    tags character varying(10)[] DEFAULT '{}'::character varying[],
    changed timestamp with time zone DEFAULT now(),
    CONSTRAINT orders_check CHECK (((status = 'new'::public.status) OR (total IS NOT NULL)))
);

COMMENT ON TABLE public.orders IS 'x';

CREATE MATERIALIZED VIEW public.counts AS
 SELECT count(*) AS count
   FROM public.orders
  WITH NO DATA;

CREATE SEQUENCE public.customers_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.customers_id_seq OWNED BY public.customers.id;

CREATE SEQUENCE public.items_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.items_id_seq OWNED BY public.items.id;

ALTER TABLE public.orders ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.orders_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);

CREATE VIEW public.recount AS
 SELECT counts.count
   FROM public.counts;

CREATE VIEW public.totals AS
SELECT
    NULL::integer AS id,
    NULL::text AS name,
    NULL::numeric AS total,
    NULL::bigint AS settled;

ALTER TABLE ONLY audit.events ATTACH PARTITION audit.events_2020 FOR VALUES FROM ('2020-01-01') TO ('2021-01-01');

ALTER TABLE ONLY public.books ALTER COLUMN id SET DEFAULT nextval('public.items_id_seq'::regclass);

ALTER TABLE ONLY public.customers ALTER COLUMN id SET DEFAULT nextval('public.customers_id_seq'::regclass);

ALTER TABLE ONLY public.items ALTER COLUMN id SET DEFAULT nextval('public.items_id_seq'::regclass);

COPY audit.events_2020 (at, what) FROM stdin;
2020-05-05	x
\.

COPY public.bookings (room, during) FROM stdin;
1	["2020-01-01 00:00:00","2020-01-02 00:00:00")
\.

COPY public.books (id, name, isbn) FROM stdin;
1	b	1
\.

COPY public.customers (id, token, mail, name, home, ip) FROM stdin;
1	ffdfba96-0aa1-4f5f-971e-989baff518a1	a@x	Ann	("High St",Leeds)	10.0.0.1
2	5eb29f4f-2f67-4ca6-b24d-3856cc789ae1	b@x	Bo	\N	\N
\.

COPY public.items (id, name) FROM stdin;
\.

COPY public.orders (id, customer, status, total, tags, changed) FROM stdin;
1	1	paid	12.50	{gift}	2026-12-21 07:27:35.16785+00
2	1	new	\N	{}	2026-12-21 07:27:35.16785+00
3	2	sent	3.00	{}	2026-12-21 07:27:35.16785+00
\.
SELECT pg_catalog.setval('public.customers_id_seq', 2, true);
SELECT pg_catalog.setval('public.items_id_seq', 1, true);
SELECT pg_catalog.setval('public.orders_id_seq', 3, true);

ALTER TABLE ONLY public.bookings
    ADD CONSTRAINT bookings_during_excl EXCLUDE USING gist (during WITH &&);

ALTER TABLE ONLY public.customers
    ADD CONSTRAINT customers_mail_key UNIQUE (mail);

ALTER TABLE ONLY public.customers
    ADD CONSTRAINT customers_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_pkey PRIMARY KEY (id);

CREATE INDEX events_at_idx ON ONLY audit.events USING btree (at);

CREATE INDEX events_2020_at_idx ON audit.events_2020 USING btree (at);

CREATE INDEX customers_name_idx ON public.customers USING btree (name text_pattern_ops DESC);

CREATE INDEX customers_search_idx ON public.customers USING gin (search);

CREATE UNIQUE INDEX orders_customer_idx ON public.orders USING btree (customer) WHERE (status = 'new'::public.status);
ALTER INDEX audit.events_at_idx ATTACH PARTITION audit.events_2020_at_idx;

CREATE OR REPLACE VIEW public.totals AS
 SELECT c.id,
    c.name,
    sum((o.total)::numeric) AS total,
    count(*) FILTER (WHERE (o.status = ANY (ARRAY['paid'::public.status, 'sent'::public.status]))) AS settled
   FROM (public.customers c
     JOIN public.orders o ON ((o.customer = c.id)))
  GROUP BY c.id;

CREATE TRIGGER touch BEFORE UPDATE ON public.orders FOR EACH ROW EXECUTE FUNCTION public.touch();

ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_customer_fkey FOREIGN KEY (customer) REFERENCES public.customers(id) ON DELETE CASCADE;

CREATE POLICY mine ON public.orders USING (true);

ALTER TABLE public.orders ENABLE ROW LEVEL SECURITY;

GRANT SELECT ON TABLE public.orders TO PUBLIC;
REFRESH MATERIALIZED VIEW public.counts;
\unrestrict key
