import type { SqlType } from '../types/index.js';
import { postgresType } from './postgres.js';

/** Relations are numbered from here, as they are made. What lies below is PostgreSQL's own. */
export const FIRST_RELATION_OID = 16_384;
const FIRST_OTHER_OID = 1_000_000_000;

/** Numbers for everything but relations, each given when it is first asked for. */
export class Oids {
  private readonly numbers = new Map<object, number>();
  private readonly objects = new Map<number, object>();

  /** `fixed` is the number that PostgreSQL gives it, if it is one of its own. */
  of(object: object, fixed?: number): number {
    let number = this.numbers.get(object);
    if (number === undefined) {
      number = fixed || FIRST_OTHER_OID + this.numbers.size;
      this.numbers.set(object, number);
      this.objects.set(number, object);
    }
    return number;
  }

  ofType(type: SqlType): number {
    const isArray = type.element !== undefined && !type.base && type.catalogName.startsWith('_');
    const { schema, catalogName } = isArray ? type.element! : type;
    const known = schema === undefined ? postgresType(catalogName) : undefined;
    return (isArray ? known?.arrayOid : known?.oid) || this.of(type);
  }

  /** It may have been dropped since. */
  objectOf(number: number): object | undefined {
    return this.objects.get(number);
  }
}
