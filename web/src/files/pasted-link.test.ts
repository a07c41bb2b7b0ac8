import assert from "node:assert/strict";
import { test } from "node:test";
import { pastedLink } from "./pasted-link";

const site = "https://here.example/hd";

test("a link of this server, and any self-contained one, opens here", () => {
  for (const [text, path] of [
    [`${site}/s/abc123\n`, "/s/abc123"],
    [`${site}/s/abc123/embed`, "/s/abc123"],
    [`${site}/s/abc123.svg`, "/s/abc123"],
    [`${site}/examples/relay#steps`, "/examples/relay#steps"],
    ["<http://there.example/embed#v1.eJy\n  rVg>", "/#v1.eJyrVg"],
  ]) {
    assert.deepEqual(pastedLink(text ?? "", site), { address: site + path, elsewhere: false });
  }
});

test("another site's address is not followed, and other text is no link", () => {
  assert.equal(pastedLink("https://here.example/hdx/s/abc", site)?.elsewhere, true);
  for (const text of [
    "#v1. my notes",
    "javascript:alert(1)",
    "http://a,http://b,5\nhttp://b,http://c,6",
    "see http://a",
  ]) {
    assert.equal(pastedLink(text, site), undefined);
  }
});
