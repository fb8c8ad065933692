// A story's tables: a chain in which each refers to an earlier one, with keys, checks, indexes and triggers by chance.
export const TABLE_COUNT = 5;
export const MOST_KEY = 12;

const ACTIONS = ['NO ACTION', 'RESTRICT', 'CASCADE', 'CASCADE', 'SET NULL'];

const SHARED = `
CREATE SEQUENCE counter;
CREATE TABLE log (event text, id int);
CREATE FUNCTION note() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO log VALUES (TG_TABLE_NAME || ' ' || TG_OP, CASE WHEN TG_OP = 'DELETE' THEN OLD.id ELSE NEW.id END);
  RETURN NULL;
END $$;
CREATE FUNCTION adjust() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF NEW.n = 3 THEN RETURN NULL; END IF;
  NEW.price := NEW.price + 0.5;
  RETURN NEW;
END $$;`;

export const tableName = (index) => `s${index}`;

function definition(random, index) {
  const name = tableName(index);
  const maybe = (probability, text) => (random.chance(probability) ? text : '');
  const target = tableName(random.between(0, Math.max(index - 1, 0)));
  const reference = `REFERENCES ${target} ON DELETE ${random.pick(ACTIONS)} ON UPDATE ${random.pick(ACTIONS)}`;
  return `
CREATE TABLE ${name} (
  id int PRIMARY KEY, parent int ${index > 0 ? maybe(0.6, reference) : ''}, n int ${maybe(0.3, 'CHECK (n < 9)')},
  kind text ${maybe(0.3, 'NOT NULL')}, val text, price ${random.pick(['numeric', 'numeric(8, 2)', 'numeric(6, 1)'])},
  span int4range, doc jsonb
);
${maybe(0.5, `CREATE INDEX ON ${name} (${random.pick(['parent', 'n', 'kind, n', 'parent, price'])});`)}
${maybe(0.3, `CREATE TRIGGER noted AFTER INSERT OR UPDATE OR DELETE ON ${name} FOR EACH ROW EXECUTE FUNCTION note();`)}
${maybe(0.2, `CREATE TRIGGER adjusted BEFORE INSERT OR UPDATE OF n ON ${name} FOR EACH ROW EXECUTE FUNCTION adjust();`)}`;
}

export function randomSchema(random) {
  return SHARED + Array.from({ length: TABLE_COUNT }, (_, index) => definition(random, index)).join('');
}

/** `val` is an integer just where `kind` says so, which is what a guarded cast relies on. */
export function randomRow(random, id) {
  const orNull = (value) => (random.chance(0.15) ? 'NULL' : value);
  const isNumber = random.chance(0.5);
  const low = random.between(0, 8);
  const items = random.several(0, 3, () => ({ a: random.between(0, 4), b: random.pick(['x', 'y', null, 1.5]) }));
  return `(${[
    id,
    orNull(random.between(1, 4)),
    orNull(random.between(0, 5)),
    isNumber ? "'number'" : random.pick(["'word'", "'other'"]),
    orNull(isNumber ? `'${random.between(-3, 9)}'` : "'brown'"),
    `${orNull(random.pick(['0', '1', '1.0', '2.50', '-0.125', '19.99', '3.333']))}::numeric`,
    `${orNull(`int4range(${low}, ${low + random.between(0, 4)})`)}::int4range`,
    `${orNull(`'${JSON.stringify({ n: random.between(0, 5), items })}'`)}::jsonb`,
  ].join(', ')})`;
}
