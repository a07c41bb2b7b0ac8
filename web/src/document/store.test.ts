import assert from "node:assert/strict";
import { test } from "node:test";
import { networkDocument } from ".";
import { Store } from "./store";

const storeOf = (text: string) => new Store(networkDocument({ text }), ["view"]);

test("edits with one merge key are undone together, and a new edit drops what could be redone", async () => {
  const store = storeOf("first");
  store.edit({ text: "s" }, { merge: "typing" });
  store.edit({ text: "second" }, { merge: "typing" });
  await store.undo();
  assert.equal(store.document.text, "first");
  assert.deepEqual([store.canUndo, store.canRedo], [false, true]);

  store.edit({ text: "third" });
  assert.equal(store.canRedo, false);
});

test("undoing an edit keeps the view, and undoing an opening brings the old view back", async () => {
  const store = storeOf("first");
  store.edit({ text: "second" });
  store.look({ view: "steps" });
  await store.undo();
  assert.deepEqual(store.document, networkDocument({ text: "first", view: "steps" }));

  store.open(networkDocument({ text: "other", view: "line" }));
  await store.undo();
  assert.deepEqual(store.document, networkDocument({ text: "first", view: "steps" }));
});

test("a slow edit is worked out again if the text changed meanwhile", async () => {
  const store = storeOf("old");
  await store.editLater(async ({ text }) => {
    if (text === "old") store.edit({ text: "typed" });
    return { text: `${text} and drawn` };
  });
  assert.equal(store.document.text, "typed and drawn");
});

test("a slow edit never reaches a document that was opened meanwhile", async () => {
  const store = storeOf("old");
  await store.editLater(async () => {
    store.open(networkDocument({ text: "old" }));
    return { text: "drawn" };
  });
  assert.equal(store.document.text, "old");
});
