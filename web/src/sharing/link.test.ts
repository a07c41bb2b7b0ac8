import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { deflateSync } from "node:zlib";
import { networkDocument } from "../document";
import { Unreadable } from "../document/validate";
import { fromFragment, toFragment } from "./link";

/** Made without the product's own code. */
const pack = (json: string) => `#v1.${deflateSync(json).toString("base64url")}`;

const good = networkDocument({ title: "Dächer ☂", text: "S -> D 555" });
const changed = (fields: object) => pack(JSON.stringify({ ...good, ...fields }));
const whole = changed({});
const ofSize = (bytes: number) => {
  const json = JSON.stringify(good);
  return pack(json + " ".repeat(bytes - Buffer.byteLength(json)));
};
const limit = 16 * 2 ** 20;

for (const [what, fragment] of Object.entries({
  "at the size limit": ofSize(limit),
  "wrapped by mail": `${whole.slice(0, 30)}%0D%0A${whole.slice(30)}`,
  "with a sentence's punctuation": `${whole}).`,
})) {
  test(`a link opens ${what}`, async () => assert.deepEqual(await fromFragment(fragment), good));
}

test("a document comes back from its own link", async () => {
  assert.deepEqual(await fromFragment((await toFragment(good)) ?? ""), good);
});

// Cut-off and altered bytes are left to e2e/links.spec.ts, since it is the browser's zlib that must notice them.
const refusals: [what: string, fragment: string, reason: string][] = [
  ["no payload", "#v1", "cut off or damaged"],
  ["no JSON", pack("not JSON"), "cut off or damaged"],
  ["a newer encoding", whole.replace("#v1.", "#v2."), "newer version"],
  ["a newer document", changed({ version: 2 }), "newer version"],
  ["an unknown kind", changed({ kind: "poem" }), "neither a network nor a formula"],
  ["a number for its text", changed({ text: 7 }), "its text is not valid"],
  ["an unknown view", changed({ view: "x" }), "its view is not valid"],
  ["a field that every object inherits", changed({ constructor: 1 }), "does not know"],
  ["one byte too many", ofSize(limit + 1), "more than the limit of 16 MB"],
];

for (const [what, fragment, reason] of refusals) {
  test(`a link with ${what} says why it cannot be opened`, () =>
    assert.rejects(fromFragment(fragment), (error) => error instanceof Unreadable && error.message.includes(reason)));
}

test("a link is made only within Firefox's limit, and a longer one of an earlier release still opens", async () => {
  const noise = (bytes: number) =>
    networkDocument({ text: createHash("shake256", { outputLength: bytes }).digest("base64") });
  const longest = (await toFragment(noise(765_000))) ?? "";
  assert.ok(longest.length > 1_000_000 && longest.length < 1_048_576 - 2000, `${longest.length} characters`);
  assert.equal(await toFragment(noise(785_000)), undefined);
  assert.deepEqual(await fromFragment(pack(JSON.stringify(noise(1_400_000)))), noise(1_400_000));
});
