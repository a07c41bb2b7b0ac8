import "./fake-browser";
import assert from "node:assert/strict";
import { test } from "node:test";
import { createStore, get, promisifyRequest } from "idb-keyval";
import { database } from "./database";
import { tab } from "./fake-browser";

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
