/** A link to the page that is open loads no new page, which is what keeps these tests short. */
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { Playground } from "./support/playground";
import {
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
  work,
} from "./support/saving";
import { expect, expectAccessible, test } from "./support/test";

const pinned = (path: string): { link: string; document: Record<string, unknown> }[] =>
  JSON.parse(readFileSync(path, "utf8"));
const pinnedLinks = [...pinned("internal/share/testdata/version1/links.json"), ...pinned("e2e/fixtures/links-v1.json")];

const expectTab = (page: Page, name: string) =>
  expect(page.getByRole("tab", { name })).toHaveAttribute("aria-selected", "true");

/** What the page would share, which is all that it holds. */
async function held(page: Page): Promise<Record<string, unknown>> {
  await openDialog(page, "Share");
  const document = documentIn(await shared(page, "Self-contained link"));
  await page.keyboard.press("Escape");
  return document;
}

/** Pastes each link of the first version, whether Go or a browser made it, into the page for its kind. */
async function expectPinnedLinks(page: Page, kind: string): Promise<void> {
  for (const { link, document } of pinnedLinks.filter(({ document }) => document.kind === kind)) {
    await page.goto(new URL(page.url()).pathname + link.slice(link.indexOf("#")));
    // Sharing again adds the positions that a text lacks.
    const whole = { ...document, text: expect.stringContaining(String(document.text)) };
    await expect.poll(() => held(page)).toMatchObject(whole);
  }
}

test("a network's links open in a clean profile as their author saw them", async ({ page, context, browser }) => {
  const posts: string[] = [];
  page.on("request", (request) => request.method() === "POST" && posts.push(new URL(request.url()).pathname));
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const playground = await Playground.open(page, "source a\ndestination c\na -> b 15\nb -> c 100\na -> c 3");
  await titleField(page).fill("Dächer ☂");
  await expect.poll(() => playground.drawn("node")).toEqual(["a", "b", "c"]);
  await playground.drag(await playground.at("b"), await playground.spot(0.5, 0.2));
  await page.getByRole("tab", { name: "Steps" }).click();
  const step = (on: Page) => on.getByRole("slider", { name: "Step" });
  await step(page).fill("2");

  const [long, short] = await test.step("the dialog says what is stored, and sends nothing until asked", async () => {
    const dialog = await openDialog(page, "Share");
    await expect(dialog.getByRole("heading", { name: "Self-contained link" })).toContainText(
      "Not stored on the server",
    );
    await expect(dialog.getByRole("heading", { name: "Short link" })).toContainText("Stored on the server");
    await page.keyboard.press("Enter");
    await expect(dialog.getByText("Copied")).toBeVisible();
    const long = await shared(page, "Self-contained link");
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(long);
    await expect(dialog).not.toContainText("too long");
    expect(posts).toEqual([]);

    await dialog.getByRole("button", { name: "Make a short link" }).click();
    const [, picture, short] = /\]\((\S+)\)\]\((\S+)\)$/.exec(await shared(page, "Picture in Markdown"));
    expect(short).toBe(await shared(page, "Short link"));
    expect(posts).toEqual(["/api/v1/links"]);
    await expectAccessible(page);
    expect((await page.request.get(picture)).headers()["content-type"]).toContain("image/svg+xml");
    return [long, short];
  });
  const sent = documentIn(long);
  expect(sent).toMatchObject({ title: "Dächer ☂", view: "steps", step: 2 });
  expect(String(sent.text).match(/^node \w at /gm)).toHaveLength(3);

  const stranger = await browser.newPage();
  for (const link of [short, long]) {
    await stranger.goto(link);
    await expectAnswer(stranger, "13.04");
    await expectTab(stranger, "Steps");
    await expect(step(stranger)).toHaveValue("2");
    expect(await held(stranger)).toEqual(sent);
  }
  await stranger.close();
});

test("a formula's links open on its stage and answer, and on its own page wherever they point", async ({
  page,
  browser,
}) => {
  await page.goto("/examples/unsatisfiable");
  await page.getByRole("tab", { name: "Padded" }).click();
  await page.getByRole("button", { name: "Solve", exact: true }).click();
  const { long, short } = await makeLinks(page);

  const stranger = await browser.newPage();
  for (const link of [short, long.replace("/reduction#", "/#")]) {
    await stranger.goto(link);
    await expectTab(stranger, "Padded");
    await expect(stranger.getByRole("heading", { name: "Unsatisfiable" })).toBeVisible();
    expect(await held(stranger)).toEqual(documentIn(long));
  }
  await expect(stranger).toHaveURL(long);
  await expectPinnedLinks(stranger, "formula");
  await stranger.goto(`/reduction${fragmentOf(network("Back again", direct(555)))}`);
  await expectAnswer(stranger, 555);
  await expectPinnedLinks(stranger, "network");
  await stranger.close();
});

const whole = fragmentOf(network("Good", direct(555)));
/** web/src/sharing/link.test.ts has the reasons that do not depend on the browser. */
const badLinks: [fragment: string, reason: string][] = [
  [whole.slice(0, -2), "cut off or damaged"],
  [whole.slice(0, 40), "cut off or damaged"],
  [whole.slice(0, 30) + (whole[30] === "A" ? "B" : "A") + whole.slice(31), "cut off or damaged"],
  ["#v1", "cut off or damaged"],
  [whole.replace("#v1.", "#v2."), "newer version"],
];

test("links that are damaged, long, hostile or unknown do no harm", async ({ page, expectedErrors }) => {
  expectedErrors.push(/Failed to load resource/);
  await page.goto(`/${whole.slice(0, 30)}%0D%0A${whole.slice(30)}).`);
  await test.step("one that mail has wrapped, with a sentence's punctuation, opens", () => expectAnswer(page, 555));

  await test.step("one that cannot be opened says why, and the work stays", async () => {
    await work(page, 111, "Mine");
    const refusal = page.getByRole("dialog", { name: "This link cannot be opened" });
    for (const [fragment, reason] of badLinks) {
      await page.goto(`/${fragment}`);
      await expect(refusal).toContainText(reason);
      await refusal.getByRole("button", { name: "Continue" }).click();
    }
    await page.reload();
    await expect(refusal).toContainText("newer version");
    await expectAnswer(page, 111);
    await expectAccessible(page);
    await page.keyboard.press("Escape");
  });

  await test.step("the dialog warns of one too long for chat, and says why the server took none", async () => {
    await new Playground(page).setText(`${direct(555)}\n# ${randomBytes(2000).toString("hex")}`);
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
    await page.keyboard.press("Escape");
  });

  await test.step("hostile names stay text in the page, the dialogs, the snippets and the embed", async () => {
    const name = "<img src=x id=injected>";
    const title = `"></script>${name}](x)`;
    await page.goto(`/${fragmentOf(network(title, `S -> "${name}" 15\n"${name}" -> D 100`))}`);
    await expect(titleField(page)).toHaveValue(title);
    await expect(await openDialog(page, "Recent")).toContainText(`13.04 via ${name}`);
    await page.keyboard.press("Escape");
    expect(await recentTitles(page)).toContain(title);
    const { short } = await makeLinks(page);
    expect(await shared(page, "Picture in Markdown")).toBe(
      String.raw`[!["\>\</script\>\<img src=x id=injected\>\](x)](${short}.svg)](${short})`,
    );
    const parsed = await page.evaluate(
      (html) =>
        [...new DOMParser().parseFromString(html, "text/html").body.children].map((e) => e.getAttribute("title")),
      await shared(page, "Embed in HTML"),
    );
    expect(parsed).toEqual([title]);

    // The server sends these pages with their answer, so they need no solver.
    await page.route("**/*.wasm", () => {});
    for (const address of [short, `${short}/embed`]) {
      await page.goto(address);
      await expectAnswer(page, name);
      await expect(page.locator("#injected")).toHaveCount(0);
    }
  });

  await test.step("an unknown short link says so, and shows no example", async () => {
    await page.goto("/s/aaaaaaaaaaaaaaaa");
    await expect(page.getByRole("main")).toContainText(/link/i);
    await expect(page.locator("#verdict")).toHaveCount(0);
  });
});
