import "./fake-browser";
import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { setImmediate as nextTurn } from "node:timers/promises";
import { type NetworkDocument, networkDocument, type UserDocument } from "../document";
import { Store } from "../document/store";
import { toFragment } from "../sharing/link";
import { chooseDocument } from "./choose";
import { tab } from "./fake-browser";
import { OpenDocument } from "./open-document";
import { list, read, remove, tidy } from "./saved-documents";
import { lookInHistory } from "./tab-history";

let page: OpenDocument;
let store: Store<NetworkDocument>;

const network = (title: string, fields: Partial<NetworkDocument> = {}) =>
  networkDocument({ title, text: `# ${title}`, ...fields });
const linkTo = async (document: UserDocument) => `/${await toFragment(document)}`;
const titles = () => page.autosave.flush().then(async () => (await list()).map(({ title }) => title));

/** Loads the playground at an address, or again at the present place. */
async function load(address?: string): Promise<void> {
  await page?.autosave.flush();
  tab.unload();
  if (address) tab.enter(address);
  const choice = await chooseDocument("network");
  const document = networkDocument({ ...choice.document, ...lookInHistory("network") } as NetworkDocument);
  store = new Store(document, ["view", "step", "focus"]);
  page = new OpenDocument(store as unknown as Store<UserDocument>, choice);
}

/** Goes Back or Forward within the page, or to a link that is pasted, and waits until a title is on show. */
async function go(to: number | string, title = store.document.title): Promise<void> {
  if (typeof to === "string") tab.enter(to);
  else tab.at += to;
  tab.dispatch("popstate");
  for (const deadline = Date.now() + 30_000; store.document.title !== title && Date.now() < deadline; )
    await nextTurn();
  assert.equal(store.document.title, title);
}

beforeEach(async (t) => {
  // The offer of a way back would keep the process alive for as long as it shows.
  const later = setTimeout;
  (t as test.TestContext).mock.method(globalThis, "setTimeout", (run: () => void, wait: number) =>
    later(run, wait).unref(),
  );
  await page?.autosave.flush();
  for (const { id } of await list()) await remove(id);
  await load("/");
  store.edit(network("Mine"));
});

test("each view adds a place to the history, and steps and edits add none", async () => {
  const start = tab.at;
  store.look({ view: "steps" });
  for (let step = 1; step < 9; step++) store.look({ step });
  store.edit({ text: "S -> D 1" });
  store.look({ view: "line", focus: "whole" });
  assert.equal(tab.at, start + 2);
  assert.equal(tab.address, "/?view=line");

  await go(-1);
  assert.deepEqual(store.document, network("Mine", { text: "S -> D 1", view: "steps", step: 8 }));
  await go(-1);
  assert.deepEqual([tab.address, store.document.view, store.document.text], ["/", "draw", "S -> D 1"]);
  await go(2);
  assert.deepEqual([store.document.view, store.document.focus], ["line", "whole"]);
});

test("an address opens on its view, which outranks a link's own, and an unknown view is ignored", async () => {
  const link = await linkTo(network("Gift", { view: "graphviz" }));
  await load(link);
  assert.deepEqual([tab.address, store.document.view], [link, "graphviz"]);
  store.look({ view: "draw" });
  assert.equal(tab.address, link.replace("/", "/?view=draw"));
  await load(tab.address);
  assert.deepEqual([store.document.title, store.document.view], ["Gift", "draw"]);
  await load(link.replace("/", "/?view=poem"));
  assert.equal(store.document.view, "graphviz");
});

test("an edit takes the link out of every place of its document, and the link still opens as it was sent", async () => {
  const link = await linkTo(network("Gift"));
  await load(link);
  store.look({ view: "steps" });
  store.edit({ title: "Changed gift" });
  assert.equal(tab.address, "/?view=steps");
  await load();
  await go(-1);
  assert.deepEqual([tab.address, store.document.title, store.document.view], ["/", "Changed gift", "draw"]);
  await load(link);
  assert.deepEqual((await titles()).sort(), ["Changed gift", "Gift", "Mine"]);
});

test("Back keeps an edit that had to be saved apart from another tab's document", async () => {
  store.look({ view: "steps" });
  await page.autosave.flush();
  const shared = page.autosave.id ?? "";
  window.localStorage.setItem(`hdroute.open.${shared}.other-page`, "true");
  store.edit({ title: "Forked" });
  await go(-1);
  await load();
  assert.deepEqual([store.document.title, store.document.view], ["Forked", "draw"]);
  assert.equal((await read(shared))?.document.title, "Mine");
});

test("Back leads from another document to the last one, in the view that it had there", async () => {
  store.look({ view: "line" });
  store.look({ view: "steps" });
  store.open(network("Other"));
  assert.equal(tab.address, "/");
  await go(-1, "Mine");
  assert.deepEqual([tab.address, store.document.view], ["/?view=line", "line"]);
  await go(1, "Other");
});

test("Back, Forward and Undo move between the work and a pasted link, and a reload stays with the work", async () => {
  const link = await linkTo(network("Gift"));
  await go(link, "Gift");
  assert.equal(tab.address, link);
  await go(-1, "Mine");
  await go(1, "Gift");
  await store.undo();
  assert.equal(tab.address, "/");
  await load();
  assert.equal(store.document.title, "Mine");
  assert.deepEqual((await titles()).sort(), ["Gift", "Mine"]);
});

test("work that is taken from Recent is what a reload returns to", async () => {
  const mine = page.autosave.id ?? "";
  await load(await linkTo(network("Gift")));
  await page.openSaved(mine);
  await load();
  assert.deepEqual([tab.address, store.document.title], ["/", "Mine"]);
});

test("a link that cannot be opened stays in the address through reloads and views, until an edit", async () => {
  for (const address of ["/#v2.abc", undefined]) {
    await load(address);
    store.look({ view: store.document.view === "line" ? "draw" : "line" });
    assert.deepEqual([tab.address, tab.place.state, store.document.title], ["/#v2.abc", null, "Mine"]);
  }
  store.edit({ title: "Edited" });
  await load();
  assert.deepEqual([tab.address, store.document.title], ["/", "Edited"]);
});

test("old unedited documents make way, and edited ones stay", async () => {
  for (let count = 1; count <= 22; count++) {
    for (const now = Date.now(); Date.now() === now; ) await nextTurn();
    await go(await linkTo(network(`Link ${count}`)), `Link ${count}`);
  }
  await page.autosave.flush();
  await tidy();
  assert.deepEqual(await titles(), [...Array.from({ length: 20 }, (_, i) => `Link ${22 - i}`), "Mine"]);
});
