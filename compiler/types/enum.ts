import type { SqlType } from './type.js';

/** Its `labels` may be replaced later, as ALTER does. */
export function enumType(name: string, labels: string[]): SqlType {
  return {
    name,
    catalogName: name,
    category: 'enum',
    layout: 'text',
    labels,
    get code() {
      const list = JSON.stringify(this.labels);
      const pending = this.pendingLabels?.length ? `, ${JSON.stringify(this.pendingLabels)}` : '';
      const read = `enumReader(${JSON.stringify(this.catalogName)}, ${list}${pending})`;
      const compare = `enumComparer(${list})`;
      return { parse: read, format: 'identity', compare, key: 'identity', fromJs: read, toJs: 'identity' };
    },
    get typescript() {
      const union = `(${this.labels!.map((label) => JSON.stringify(label)).join(' | ') || 'never'})`;
      return { input: union, output: union };
    },
  };
}
