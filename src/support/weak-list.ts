/** Objects that can be visited, and that are not kept alive for it. */
export class WeakList<T extends object> {
  #references: WeakRef<T>[] = [];
  #sweepAt = 0;

  add(reference: WeakRef<T>): void {
    if (this.#references.push(reference) < this.#sweepAt) return;
    this.#references = this.#references.filter((each) => each.deref());
    this.#sweepAt = 2 * this.#references.length + 64;
  }

  forEach(visit: (item: T) => void): void {
    for (const reference of this.#references) {
      const item = reference.deref();
      if (item) visit(item);
    }
  }
}
