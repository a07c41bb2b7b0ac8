/** Small values in the browser's synchronous storage, under one prefix. Blocked or full storage throws nothing here. */
export class WebStorage<Value> {
  readonly #area: "localStorage" | "sessionStorage";
  readonly #prefix: string;

  constructor(scope: "browser" | "tab", name: string) {
    this.#area = scope === "browser" ? "localStorage" : "sessionStorage";
    this.#prefix = `hdroute.${name}.`;
  }

  get(key: string): Value | undefined {
    return this.#use((storage) => JSON.parse(storage.getItem(this.#prefix + key) ?? "null") ?? undefined);
  }

  /** Reports whether the value was stored. */
  set(key: string, value: Value): boolean {
    const stored = this.#use((storage) => {
      storage.setItem(this.#prefix + key, JSON.stringify(value));
      return true;
    });
    return stored ?? false;
  }

  delete(key: string): void {
    this.#use((storage) => storage.removeItem(this.#prefix + key));
  }

  keys(): string[] {
    const all = this.#use(Object.keys) ?? [];
    return all.filter((key) => key.startsWith(this.#prefix)).map((key) => key.slice(this.#prefix.length));
  }

  #use<Result>(action: (storage: Storage) => Result): Result | undefined {
    try {
      return action(window[this.#area]);
    } catch {
      return undefined;
    }
  }
}
