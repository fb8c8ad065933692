/**
 * The best few rows seen so far in each group, as heaps with the worst on top.
 * The caller keeps each row's sort keys in arrays of its own, at the place that it is given.
 */
export class TopRows {
  private readonly heaps: number[][] = [];
  private places = 0;

  constructor(
    private readonly limit: number,
    private readonly compare: (left: number, right: number) => number,
  ) {}

  /** The place of the row that a newcomer has to beat, or -1 while the group has room. Groups are numbered as they come. */
  worst(group: number): number {
    if (group === this.heaps.length) this.heaps.push([]);
    const heap = this.heaps[group];
    return heap.length < this.limit ? -1 : heap[0];
  }

  /** A place for a row that is admitted: a new one, or that of the row that it pushes out. Call `settle` once it is filled. */
  admit(group: number): number {
    const heap = this.heaps[group];
    if (heap.length >= this.limit) return heap[0];
    heap.push(this.places);
    return this.places++;
  }

  settle(group: number, place: number): void {
    const heap = this.heaps[group];
    if (heap.length < this.limit) return;
    // A heap needs no order until it is full.
    const isJustFull = heap[heap.length - 1] === place;
    for (let top = isJustFull ? (heap.length >> 1) - 1 : 0; top >= 0; top--) this.sink(heap, top);
  }

  private sink(heap: number[], top: number): void {
    const place = heap[top];
    for (let child = 2 * top + 1; child < heap.length; child = 2 * top + 1) {
      if (child + 1 < heap.length && this.compare(heap[child + 1], heap[child]) > 0) child++;
      if (this.compare(heap[child], place) <= 0) break;
      heap[top] = heap[child];
      top = child;
    }
    heap[top] = place;
  }
}
