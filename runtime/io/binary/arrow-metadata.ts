// Walks the flatbuffers of an Arrow file before flechette does, which would follow a damaged length without end.

/** The format's numbers for the kinds of message, and for the one type that has a vector. */
const SCHEMA = 1;
const DICTIONARY_BATCH = 2;
const UNION = 14;
const BLOCK_BYTES = 24;

/** Any fault is a RangeError, as a read beyond the end is. Fields are known by their place in the format's tables. */
class Walker {
  private readonly view: DataView;
  /** Tables may share parts, so their size alone does not limit the work. */
  private stepsLeft: number;

  constructor(bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.stepsLeft = bytes.length;
  }

  file(): void {
    const end = this.view.byteLength - 10;
    const footer = this.follow(end - this.view.getInt32(end, true));
    this.schema(this.child(footer, 1));
    this.vector(footer, 4, 4);
    for (const block of [2, 3].flatMap((field) => this.vector(footer, field, BLOCK_BYTES)))
      this.message(Number(this.view.getBigInt64(block, true)));
  }

  stream(): void {
    for (let at = 0; at + 8 <= this.view.byteLength;) at = this.message(at);
  }

  /** Returns where the next begins. */
  private message(start: number): number {
    const { view } = this;
    const at = start + (view.getInt32(start, true) === -1 ? 8 : 4);
    const size = view.getInt32(at - 4, true);
    if (size === 0) return Infinity;
    if (size < 0) throw new RangeError();
    const message = this.follow(at);
    const [kind, header, body] = [this.byte(message, 1), this.child(message, 2), this.field(message, 3)];
    this.vector(message, 4, 4);
    if (kind === SCHEMA) this.schema(header);
    else
      for (const field of [1, 2, 4]) this.vector(kind === DICTIONARY_BATCH ? this.child(header, 1) : header, field, 8);
    return at + size + (body && Math.max(Number(view.getBigInt64(body, true)), 0));
  }

  private schema(schema: number): void {
    this.vector(schema, 2, 4);
    for (const column of this.vector(schema, 1, 4)) this.column(this.follow(column));
  }

  private column(column: number): void {
    if (this.byte(column, 2) === UNION) this.vector(this.child(column, 3), 1, 4);
    this.vector(column, 6, 4);
    for (const child of this.vector(column, 5, 4)) this.column(this.follow(child));
  }

  private follow(at: number): number {
    return at + this.view.getInt32(at, true);
  }

  /** Where a table's field is, or 0 if either is absent. */
  private field(table: number, index: number): number {
    if (table === 0) return 0;
    const slots = table - this.view.getInt32(table, true);
    const offset =
      4 + index * 2 < this.view.getInt16(slots, true) ? this.view.getInt16(slots + 4 + index * 2, true) : 0;
    return offset && table + offset;
  }

  private byte(table: number, index: number): number {
    const at = this.field(table, index);
    return at && this.view.getUint8(at);
  }

  private child(table: number, index: number): number {
    const at = this.field(table, index);
    return at && this.follow(at);
  }

  /** Where each element is. */
  private vector(table: number, index: number, stride: number): number[] {
    const at = this.child(table, index);
    const length = at && this.view.getUint32(at, true);
    if (at + length * stride > this.view.byteLength || (this.stepsLeft -= length) < 0) throw new RangeError();
    return Array.from({ length }, (_, i) => at + 4 + i * stride);
  }
}

export function checkMetadata(bytes: Uint8Array): void {
  const walker = new Walker(bytes);
  if (String.fromCharCode(...bytes.subarray(0, 6)) === 'ARROW1') walker.file();
  else walker.stream();
}
