/** What new modules import. Each release that changes the runtime under compiled modules takes the next number. */
export const RUNTIME_MODULE = 'setof/runtime/2';

/** The part of it that reads SQL/JSON paths as a query runs. */
export const PATH_MODULE = `${RUNTIME_MODULE}/jsonpath`;
