const PAGE_SIZE = 4096;

/** A set of database keys that iterates in ascending order. A million take 1 MB, where a Set takes 40. */
export class KeySet implements Iterable<number> {
  private readonly pages = new Map<number, Uint8Array>();

  constructor(keys: Iterable<number> = []) {
    this.addAll(keys);
  }

  add(key: number): void {
    const index = Math.floor(key / PAGE_SIZE);
    let page = this.pages.get(index);
    if (!page) this.pages.set(index, (page = new Uint8Array(PAGE_SIZE)));
    page[key % PAGE_SIZE] = 1;
  }

  addAll(keys: Iterable<number>): void {
    for (const key of keys) this.add(key);
  }

  has(key: number): boolean {
    return this.pages.get(Math.floor(key / PAGE_SIZE))?.[key % PAGE_SIZE] === 1;
  }

  *[Symbol.iterator](): Iterator<number> {
    for (const [index, page] of [...this.pages].sort(([a], [b]) => a - b)) {
      for (let offset = page.indexOf(1); offset >= 0; offset = page.indexOf(1, offset + 1))
        yield index * PAGE_SIZE + offset;
    }
  }
}
