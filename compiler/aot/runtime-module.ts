/** What new modules import. Each release that changes the runtime under compiled modules takes the next number. */
export const RUNTIME_MODULE = 'setof/runtime/2';
