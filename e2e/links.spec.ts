import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { Playground } from "./support/playground";
import {
  asStranger,
  direct,
  documentIn,
  expectAnswer,
  fragmentOf,
  makeLinks,
  network,
  openDialog,
  recentTitles,
  shared,
  titleField,
  visit,
  work,
} from "./support/saving";
import { expect, expectAccessible, test } from "./support/test";

const pinned = (path: string): { link: string; document: Record<string, unknown> }[] =>
  JSON.parse(readFileSync(path, "utf8"));
const pinnedLinks = [...pinned("internal/share/testdata/version1/links.json"), ...pinned("e2e/fixtures/links-v1.json")];

/** What the page would share, which is all that it holds. */
async function held(page: Page): Promise<Record<string, unknown>> {
  await openDialog(page, "Share");
  return documentIn(await shared(page, "Self-contained link"));
}

test("both kinds of link open in a clean profile as their author saw them", async ({ page, browser }) => {
  const playground = await Playground.open(page, "source a\ndestination c\na -> b 15\nb -> c 100\na -> c 3");
  await titleField(page).fill("Dächer ☂");
  await expect.poll(() => playground.drawn("node")).toEqual(["a", "b", "c"]);
  await playground.drag(await playground.at("b"), await playground.spot(0.5, 0.2));
  await page.getByRole("tab", { name: "Graphviz" }).click();
  const { long, short } = await makeLinks(page);
  const sent = documentIn(long);
  expect(sent).toMatchObject({ title: "Dächer ☂", view: "graphviz" });
  expect(String(sent.text).match(/^node \w at /gm)).toHaveLength(3);

  for (const link of [long, short]) {
    await asStranger(browser, link, async (stranger) => {
      await expectAnswer(stranger, "13.04");
      await expect(stranger.getByRole("tab", { name: "Graphviz" })).toHaveAttribute("aria-selected", "true");
      expect(await held(stranger)).toEqual(sent);
    });
  }
});

test("a link opens on its step, and a formula's on its stage and answer", async ({ page, browser }) => {
  const step = (on: Page) => on.getByRole("slider", { name: "Step" });
  await page.goto("/examples/line-digraph");
  await page.getByRole("tab", { name: "Steps" }).click();
  await step(page).fill("3");
  for (const link of Object.values(await makeLinks(page))) {
    await asStranger(browser, link, (stranger) => expect(step(stranger)).toHaveValue("3"));
  }

  await page.goto("/examples/unsatisfiable");
  await page.getByRole("tab", { name: "Padded" }).click();
  await page.getByRole("button", { name: "Solve", exact: true }).click();
  for (const link of Object.values(await makeLinks(page))) {
    await asStranger(browser, link, async (stranger) => {
      await expect(stranger.getByRole("tab", { name: "Padded" })).toHaveAttribute("aria-selected", "true");
      await expect(stranger.getByRole("heading", { name: "Unsatisfiable" })).toBeVisible();
    });
  }
});

test("a formula's links open on its own page, wherever they point", async ({ page, browser }) => {
  const formula = pinnedLinks.find(({ document }) => document.kind === "formula").document;
  await page.goto(`/${fragmentOf(formula)}`);
  await expect(page).toHaveURL(/\/reduction#v1\./);
  const { short } = await makeLinks(page);
  await asStranger(browser, short, async (stranger) => expect(await held(stranger)).toMatchObject(formula));
  await page.goto(`/reduction${fragmentOf(network("Back again", direct(555)))}`);
  await expectAnswer(page, 555);
});

test("the first version's links open, whether Go or a browser made them", async ({ page }) => {
  for (const { link, document } of pinnedLinks) {
    await visit(page, link);
    // Sharing again adds the positions that a text lacks.
    expect(await held(page)).toMatchObject({ ...document, text: expect.stringContaining(String(document.text)) });
  }
});

test("the dialog says what is stored, and sends nothing until it is asked to", async ({ page, context }) => {
  const posts: string[] = [];
  page.on("request", (request) => request.method() === "POST" && posts.push(new URL(request.url()).pathname));
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await Playground.open(page);
  const dialog = await openDialog(page, "Share");
  await expect(dialog.getByRole("heading", { name: "Self-contained link" })).toContainText("Not stored on the server");
  await expect(dialog.getByRole("heading", { name: "Short link" })).toContainText("Stored on the server");
  await page.keyboard.press("Enter");
  await expect(dialog.getByText("Copied")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(await shared(page, "Self-contained link"));
  await expect(dialog).not.toContainText("too long");
  expect(posts).toEqual([]);

  await dialog.getByRole("button", { name: "Make a short link" }).click();
  const [, picture, link] = /\]\((\S+)\)\]\((\S+)\)$/.exec(await shared(page, "Picture in Markdown"));
  expect(link).toBe(await shared(page, "Short link"));
  expect(posts).toEqual(["/api/v1/links"]);
  await expectAccessible(page);
  expect((await page.request.get(picture)).headers()["content-type"]).toContain("image/svg+xml");
});

test("the dialog warns of a link too long for chat, and says why the server took none", async ({
  page,
  expectedErrors,
}) => {
  expectedErrors.push(/Failed to load resource/);
  await Playground.open(page, `${direct(555)}\n# ${randomBytes(2000).toString("hex")}`);
  const dialog = await openDialog(page, "Share");
  await expect(dialog).toContainText(/At [\d,]+ characters it is too long for most chat programs/);

  const make = dialog.getByRole("button", { name: "Make a short link" });
  await page.route("**/links", (route) => route.abort(), { times: 1 });
  await make.click();
  await expect(dialog.getByRole("alert")).toContainText("The server cannot be reached");
  await page.route("**/links", (route) => route.fulfill({ status: 503, json: { message: "full" } }), { times: 1 });
  await make.click();
  await expect(dialog.getByRole("alert")).toHaveText("No short link was made. Full");
  await make.click();
  expect(await shared(page, "Short link")).toMatch(/\/s\/\w+$/);
});

const good = network("Good", direct(555));
const whole = fragmentOf(good);
/** web/src/sharing/link.test.ts has the reasons that do not depend on the browser. */
const badLinks: [fragment: string, reason: string][] = [
  [whole.slice(0, -2), "cut off or damaged"],
  [whole.slice(0, 40), "cut off or damaged"],
  [whole.slice(0, 30) + (whole[30] === "A" ? "B" : "A") + whole.slice(31), "cut off or damaged"],
  ["#v1", "cut off or damaged"],
  [whole.replace("#v1.", "#v2."), "newer version"],
];

test("a link that cannot be opened says why, and the work stays", async ({ page }) => {
  await page.goto("/");
  await work(page, 111, "Mine");
  const refusal = page.getByRole("dialog", { name: "This link cannot be opened" });
  for (const [fragment, reason] of badLinks) {
    await page.goto(`/${fragment}`);
    await expect(refusal).toContainText(reason);
    await refusal.getByRole("button", { name: "Continue" }).click();
  }
  for (let reloads = 0; reloads < 2; reloads++) {
    await page.reload();
    await expect(refusal).toContainText("newer version");
    await expectAnswer(page, 111);
  }
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await work(page, 222);
  await page.reload();
  await expectAnswer(page, 222);
  await expect(refusal).toBeHidden();
});

test("a link opens when it is wrapped by mail and followed by a sentence's punctuation", async ({ page }) => {
  await page.goto(`/${whole.slice(0, 30)}%0D%0A${whole.slice(30)}).`);
  await expectAnswer(page, 555);
});

test("an unknown short link says so, and shows no example", async ({ page, expectedErrors }) => {
  expectedErrors.push(/status of 404/);
  await page.goto("/s/aaaaaaaaaaaaaaaa");
  await expect(page.getByRole("main")).toContainText(/link/i);
  await expect(page.locator("#verdict")).toHaveCount(0);
});

test("hostile names stay text in the page, the dialogs, the snippets and the embed", async ({ page }) => {
  const name = "<img src=x id=injected>";
  const title = `"></script>${name}](x)`;
  await page.goto(`/${fragmentOf(network(title, `S -> "${name}" 15\n"${name}" -> D 100`))}`);
  expect(await recentTitles(page)).toEqual([title]);
  const { short } = await makeLinks(page);
  expect(await shared(page, "Picture in Markdown")).toBe(
    String.raw`[!["\>\</script\>\<img src=x id=injected\>\](x)](${short}.svg)](${short})`,
  );
  const parsed = await page.evaluate(
    (html) => [...new DOMParser().parseFromString(html, "text/html").body.children].map((e) => e.getAttribute("title")),
    await shared(page, "Embed in HTML"),
  );
  expect(parsed).toEqual([title]);

  for (const address of [short, `${short}/embed`]) {
    await page.goto(address);
    await expectAnswer(page, name);
    await expect(page.locator("#injected")).toHaveCount(0);
  }
});
