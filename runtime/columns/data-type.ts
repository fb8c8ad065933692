/** A type as the runtime can know it: a scalar by the name that `format_type` gives it, a list, or a record. */
export type DataType = string | { element: DataType } | { fields: DataField[] };

export interface DataField {
  name: string;
  type: DataType;
}

/** JSON that is still text, so that none of its numbers has been rounded. */
export class JsonText {
  constructor(readonly text: string) {}

  // A bundled module has its own copy of this class, so it is known by its tag.
  get [Symbol.toStringTag](): string {
    return 'JsonText';
  }
}
