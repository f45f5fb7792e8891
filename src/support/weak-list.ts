/** A list that does not keep its items alive. Unlike a `WeakSet`, it can be iterated. */
export class WeakList<T extends object> {
  #references: WeakRef<T>[] = [];
  #sweepAt = 0;

  add(reference: WeakRef<T>): void {
    this.#references.push(reference);
    if (this.#references.length < this.#sweepAt) return;
    // Dead references are dropped each time the list doubles, so adding takes constant time on
    // average.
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
