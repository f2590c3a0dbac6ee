/** Keeps compiled code, up to a limit: a page that edits formulas all day must not grow without end. */
export class RecentlyUsed<Value> {
  private readonly kept = new Map<string, Value>();

  constructor(private readonly most: number) {}

  get(key: string, make: () => Value): Value {
    const value = this.kept.get(key) ?? make();
    // A Map keeps insertion order, so the first key is the one least recently used.
    this.kept.delete(key);
    this.kept.set(key, value);
    if (this.kept.size > this.most) this.kept.delete([...this.kept.keys()][0]);
    return value;
  }
}
