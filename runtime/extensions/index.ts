export * from './fuzzystrmatch/index.js';
export * from './hstore/index.js';
export * from './pg-trgm/index.js';
export * from './pgcrypto/index.js';
export * from './tablefunc/index.js';
export * from './unaccent/index.js';
export * from './uuid-ossp/index.js';
