import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { Playground } from "./support/playground";
import {
  direct,
  expectAnswer,
  fragmentOf,
  makeLinks,
  network,
  shared,
  titleField,
  visit,
  work,
} from "./support/saving";
import { expect, expectAccessible, test } from "./support/test";

const lesson = fragmentOf(network("Lesson", direct(555)));

test("the snippet works in a slide that is opened from a file, and leads to the whole site", async ({
  page,
  context,
}) => {
  await page.goto(`/${lesson}`);
  const { short } = await makeLinks(page);
  const slide = test.info().outputPath("slide.html");
  writeFileSync(slide, await shared(page, "Embed in HTML"));
  await page.goto(pathToFileURL(slide).href);
  const embed = page.frameLocator("iframe");
  await expect(embed.locator("#verdict")).toContainText("555");
  await expect(embed.getByRole("button", { name: "Share" })).toBeHidden();

  const opened = context.waitForEvent("page");
  await embed.getByRole("link", { name: "Open in hdroute" }).click();
  await expect(await opened).toHaveURL(short);
  await expectAnswer(await opened, 555);
});

test("an embed touches no storage, and its way out carries the visitor's changes", async ({ page, context }) => {
  await page.goto("/");
  await work(page, 111, "Mine");
  const embed = await context.newPage();
  await embed.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage", "indexedDB", "caches"]) {
      Object.defineProperty(window, name, { get: () => console.error(`an embed used ${name}`) });
    }
    Object.defineProperty(navigator, "serviceWorker", { get: () => console.error("an embed used the service worker") });
  });
  await embed.goto(`/embed${lesson}`);
  await expectAnswer(embed, 555);
  await expectAccessible(embed);
  await new Playground(embed).setText(direct(777));
  await expectAnswer(embed, 777);

  const opened = context.waitForEvent("page");
  await embed.getByRole("link", { name: "Open in hdroute" }).click();
  await expectAnswer(await opened, 777);
  await expect(titleField(await opened)).toHaveValue("Lesson");
  await embed.getByRole("button", { name: "Reset" }).click();
  await expectAnswer(embed, 555);
  await page.reload();
  await expectAnswer(page, 111);
});

test("an embed of a cut-off link says so in place of a network, and one of a formula finds its page", async ({
  page,
}) => {
  await page.goto(`/embed${lesson.slice(0, -5)}`);
  await expect(page.getByRole("alert")).toContainText("cut off or damaged");
  await expect(page.locator("#canvas")).toHaveCount(0);

  await visit(page, `/embed${fragmentOf({ version: 1, kind: "formula", text: "(rain | sun)" })}`);
  await expect(page.getByRole("link", { name: "Open in hdroute" })).toHaveAttribute("href", /^\/reduction#v1\./);
  await expect(page.getByRole("main")).toContainText("rain");
});
