import "./fake-browser";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { beforeEach, test } from "node:test";
import { networkDocument, type UserDocument } from "../document";
import { backUp, restore } from "./backup";
import { list, readUnchecked, remove, tidy, write } from "./saved-documents";

const pinned = readFileSync("e2e/fixtures/recent-v1.json", "utf8");
const network = (title: string, text = "S -> D 1") => networkDocument({ title, text });
const fileOf = (documents: unknown) => JSON.stringify({ format: "hdroute-recent", version: 1, documents });
const titles = async () => (await list()).map(({ title }) => title);

const save = (id: string, document: UserDocument, edited = true) =>
  write({ id, document, edited, savedAt: 1000, writer: "test", basedOn: 0 });

beforeEach(async () => {
  for (const { id } of await list()) await remove(id);
});

test("the first version's file is restored whole, and saved again as it was", async () => {
  assert.deepEqual(await restore(pinned), { added: 3, present: 0, problems: [] });
  const [saved, original] = [await backUp(), pinned].map((text) => JSON.parse(text));
  assert.deepEqual(saved, original);
  assert.deepEqual(await restore(pinned), { added: 0, present: 3, problems: [] });
});

test("a restored document goes beside a later version of itself", async () => {
  await save("roofs", network("Roofs", "S -> D 1"));
  const file = await backUp();
  await remove("roofs");
  await save("roofs", network("Roofs", "S -> D 2"));
  await restore(file);
  await tidy();
  assert.deepEqual(await titles(), ["Roofs", "Roofs"]);
  assert.equal((await readUnchecked("roofs"))?.document.text, "S -> D 2");
});

test("restoring pushes out no unedited document, and work counts as work where it had only been opened", async () => {
  for (let i = 0; i < 19; i++) await save(`seen${i}`, network(`Seen ${i}`), false);
  const opened = ["A", "B", "C"].map((title) => ({ savedAt: 5, edited: false, document: network(title) }));
  await restore(fileOf([...opened, { savedAt: 5, edited: true, document: network("Seen 0") }]));
  await tidy();
  assert.equal(new Set(await titles()).size, 22);
  assert.equal((await list()).find(({ title }) => title === "Seen 0")?.edited, true);
});

test("a document that cannot be opened is saved as it is, and is named when the rest is restored", async () => {
  await save("future", { ...network("Future"), version: 2 });
  const [future] = JSON.parse(await backUp()).documents;
  const good = { savedAt: 9e15, document: network("Good") };
  const { added, problems } = await restore(fileOf([future, good, null]));
  assert.equal(added, 1);
  assert.match(problems.join("\n"), /^Document 1 was left out.*newer version.*\nDocument 3 was left out.*damaged.*$/);
  assert.ok((await list()).every(({ savedAt }) => savedAt <= Date.now()));
});

for (const [what, text, reason] of [
  ["a network", "S -> D 1", /not a file that “Save all” made/],
  ["other JSON", '{"nodes": []}', /not a file that “Save all” made/],
  ["null", "null", /not a file that “Save all” made/],
  ["half of a file", pinned.slice(0, 300), /cut off or damaged/],
  ["a newer file", pinned.replace('"version": 1', '"version": 2'), /newer version/],
  ["a file without a list", fileOf({}), /no list of documents/],
] as const) {
  test(`${what} is refused with its reason`, async () => {
    await assert.rejects(restore(text), reason);
    assert.deepEqual(await titles(), []);
  });
}
