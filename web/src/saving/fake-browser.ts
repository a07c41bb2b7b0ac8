/** For tests in Node: storage, and one tab with an address and a history. Import it before any module that uses them. */
import "fake-indexeddb/auto";

const origin = "http://site.test";

/** Items are its own properties, as in a real Storage. */
class FakeStorage {
  [key: string]: unknown;
  getItem(key: string) {
    return this[key] ?? null;
  }
  setItem(key: string, value: string) {
    this[key] = value;
  }
  removeItem(key: string) {
    delete this[key];
  }
}

/** Stands in for every element: it takes any call, and shows nothing. */
const inert: unknown = new Proxy(() => {}, { get: () => inert, set: () => true, apply: () => inert });

class FakeTab {
  places: { url: URL; state: unknown }[] = [];
  at = -1;
  #events = new EventTarget();

  get place() {
    return this.places[this.at] ?? { url: new URL(origin), state: null };
  }

  /** The address without its origin. */
  get address(): string {
    return this.place.url.href.slice(origin.length);
  }

  /** Adds a place, as the user does by entering an address. */
  enter(address: string, state: unknown = null): void {
    const url = new URL(address, this.place.url);
    this.places.splice(++this.at, Infinity, { url, state });
  }

  /** Ends the page, which hears no more events. */
  unload(): void {
    this.dispatch("pagehide");
    this.#events = new EventTarget();
  }

  dispatch(type: string, fields = {}): void {
    this.#events.dispatchEvent(Object.assign(new Event(type), fields));
  }

  listen(type: string, listener: () => void): void {
    this.#events.addEventListener(type, listener);
  }
}

export const tab = new FakeTab();

const pageData = JSON.stringify({ base: "", static: "/static/test", nonce: "", embed: false });

Object.assign(globalThis, {
  window: { localStorage: new FakeStorage(), sessionStorage: new FakeStorage() },
  addEventListener: (type: string, listener: () => void) => tab.listen(type, listener),
  location: new Proxy({}, { get: (_, part: keyof URL) => tab.place.url[part] }),
  history: {
    get state() {
      return tab.place.state;
    },
    pushState: (state: unknown, _: string, address: string) => tab.enter(address, structuredClone(state)),
    replaceState(state: unknown, _: string, address: string) {
      tab.places[tab.at] = { url: new URL(address, tab.place.url), state: structuredClone(state) };
    },
  },
  document: {
    documentElement: { classList: { contains: () => true }, hasAttribute: () => false },
    body: inert,
    getElementById: () => ({ textContent: pageData }),
    addEventListener: inert,
    createElement: inert,
    createElementNS: inert,
    querySelector: inert,
  },
});
