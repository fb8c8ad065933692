type Listener = (...values: never[]) => void;

/** As much of Node's EventEmitter as users of a connection need, so that this runs in a browser too. */
export class Events {
  #listeners: { event: string; listener: Listener; once: boolean }[] = [];

  on(event: string, listener: Listener): this {
    this.#listeners.push({ event, listener, once: false });
    return this;
  }

  once(event: string, listener: Listener): this {
    this.#listeners.push({ event, listener, once: true });
    return this;
  }

  off(event: string, listener: Listener): this {
    const position = this.#listeners.findLastIndex((each) => each.event === event && each.listener === listener);
    if (position >= 0) this.#listeners.splice(position, 1);
    return this;
  }

  addListener(event: string, listener: Listener): this {
    return this.on(event, listener);
  }

  removeListener(event: string, listener: Listener): this {
    return this.off(event, listener);
  }

  removeAllListeners(event?: string): this {
    this.#listeners = this.#listeners.filter((each) => event !== undefined && each.event !== event);
    return this;
  }

  emit(event: string, ...values: unknown[]): boolean {
    const called = this.#listeners.filter((each) => each.event === event);
    this.#listeners = this.#listeners.filter((each) => !(each.once && each.event === event));
    for (const { listener } of called) listener.apply(this, values as never[]);
    return called.length > 0;
  }
}

export type Callback<T> = (error: Error | null | undefined, value?: T) => void;

/** Every method of node-postgres gives a promise, unless it is given a callback. */
export function settle<T>(promise: Promise<T>, callback: Callback<T> | undefined): Promise<T> | undefined {
  if (!callback) return promise;
  promise.then((value) => callback(null, value), callback);
  return undefined;
}
