import "./fake-browser";
import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate as nextTurn } from "node:timers/promises";
import { createStore, get, promisifyRequest } from "idb-keyval";
import { database } from "./database";
import { tab } from "./fake-browser";

test("a database that does not open is given up, until it does", async (t) => {
  t.mock.timers.enable({ apis: ["setTimeout"] });
  let creating = true;
  const otherPage = indexedDB.open("hdroute");
  otherPage.onupgradeneeded = () => {
    const store = otherPage.result.createObjectStore("documents");
    const stayBusy = () => {
      if (creating) store.count().onsuccess = stayBusy;
    };
    stayBusy();
  };

  const first = get("key", database);
  await nextTurn();
  t.mock.timers.tick(8000);
  await assert.rejects(first, /does not open/);
  await assert.rejects(get("key", database), /does not open/);

  creating = false;
  await get("key", createStore("hdroute", "documents"));
  assert.equal(await get("key", database), undefined);
});

test("a page that is kept for Back holds no transaction, and finishes its write when it returns", async () => {
  const nextPage = createStore("hdroute", "documents");
  let tries = 0;
  let leave = () => {};
  const left = new Promise<void>((resolve) => {
    leave = () => resolve(tab.dispatch("pagehide", { persisted: true }));
  });
  const written = database("readwrite", (store) => {
    const request = store.put("text", "key");
    if (++tries === 1) request.onsuccess = leave;
    return promisifyRequest(store.transaction);
  });

  await left;
  assert.equal(await get("key", nextPage), undefined);
  assert.equal(tries, 1);

  tab.dispatch("pageshow");
  await written;
  assert.equal(await get("key", nextPage), "text");
});
