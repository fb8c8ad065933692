import { fileURLToPath } from 'node:url';

/** A path under bench/. The harness runs from bench/dist. */
export function benchPath(relative: string): string {
  return fileURLToPath(new URL(`../${relative}`, import.meta.url));
}
