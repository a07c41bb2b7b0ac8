import { openButton, previewFile } from "./support/files";
import { Playground } from "./support/playground";
import { expect, expectAccessible, test } from "./support/test";

test("a file's cables count unless they are switched off", async ({ page }) => {
  const app = await Playground.open(page);
  const table = "from,to,rate,type\nS,a,20,other\na,D,30,vpn\n";
  const dialog = await previewFile(page, "links.csv", table);
  const media = dialog.getByRole("checkbox", { name: "Cables and radios" });

  await test.step("the preview has them on, and says that no link is called wifi", async () => {
    await expect(media).toBeChecked();
    await expect(media).toHaveAccessibleDescription(/No link is called wifi/);
    await expect(dialog.getByRole("cell", { name: "cable" })).toHaveCount(2);
    await expectAccessible(page);
  });

  await test.step("switched off, every relay is half duplex", async () => {
    await media.uncheck();
    await expect(dialog).toContainText("as half-duplex radio");
    await expect(dialog).not.toContainText("No link is called wifi");
    await openButton(dialog).click();
    await expect(app.verdict).toContainText("12");
  });

  await test.step("left on, the relay carries its slower link, and has a row for each cable", async () => {
    await openButton(await previewFile(page, "links.csv", table)).click();
    await expect(app.verdict).toContainText("20");
    await expect(page.locator("#schedule .row .idle")).toHaveCount(4);
  });
});
