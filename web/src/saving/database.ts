/**
 * The IndexedDB store of the saved documents. WebKit freezes a page that is left, for Back, with its transactions still
 * open, and those hold up every later page of the site for good. So leaving aborts them, and coming back runs them again.
 */
import { createStore, type UseStore } from "idb-keyval";

const transact = createStore("hdroute", "documents");
/** A page that was frozen while it created the database keeps it from opening. The site then works as without storage. */
const openingMilliseconds = 8000;
let opening: Promise<unknown> | undefined;
const running = new Set<IDBTransaction>();
let departures = 0;
/** Pending while the page is left. */
let back = Promise.resolve();

addEventListener("pagehide", ({ persisted }) => {
  if (!persisted) return;
  departures++;
  back = new Promise((shown) => addEventListener("pageshow", () => shown(), { once: true }));
  for (const transaction of running) abort(transaction);
});

function abort(transaction: IDBTransaction): void {
  try {
    transaction.abort();
  } catch {
    // It is being committed, which needs nothing more of the page.
  }
}

/** Rejects once opening has taken too long, and from then on at once, until the database does open. */
function opened(): Promise<unknown> {
  opening ??= new Promise((resolve, reject) => {
    const timer = setTimeout(reject, openingMilliseconds, new Error("the database does not open"));
    // A refusal is for each use to meet and report.
    const answered = () => {
      clearTimeout(timer);
      opening = Promise.resolve();
      resolve(undefined);
    };
    new Promise((entered) => entered(transact("readonly", () => {}))).then(answered, answered);
  });
  return opening;
}

/** use may be called again, so it must change nothing but the store. */
export const database: UseStore = async (mode, use) => {
  for (;;) {
    const before = departures;
    let transaction: IDBTransaction | undefined;
    await back;
    try {
      await opened();
      return await transact(mode, (store) => {
        transaction = store.transaction;
        running.add(transaction);
        // The page was left while the database opened. use then fails.
        if (departures !== before) abort(transaction);
        return use(store);
      });
    } catch (error) {
      if (departures === before) throw error;
    } finally {
      if (transaction) running.delete(transaction);
    }
  }
};
