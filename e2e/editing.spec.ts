import { deflateSync } from "node:zlib";
import type { Locator, Page } from "@playwright/test";
import { Playground, type Point } from "./support/playground";
import { expect, expectAccessible, phone, test } from "./support/test";

const diamond =
  "S -> a 20\na -> D 20\nS -> b 15\nb -> D 100\nnode S at 0 0\nnode D at 480 0\nnode a at 240 -120\nnode b at 240 120\n";

async function reset(app: Playground): Promise<void> {
  await app.setText(diamond);
  await expect
    .poll(() => app.places())
    .toEqual({
      S: { x: 0, y: 0 },
      D: { x: 480, y: 0 },
      a: { x: 240, y: -120 },
      b: { x: 240, y: 120 },
    });
  await app.canvas.focus();
  for (const key of ["1", "Escape", "f"]) await app.page.keyboard.press(key);
}

/** Holds back the page's calls to its workers while the action runs. */
async function whileWorkersWait(page: Page, action: () => Promise<void>): Promise<void> {
  const resume = await page.evaluateHandle(() => {
    const { postMessage } = Worker.prototype;
    const held = [];
    Worker.prototype.postMessage = function (...message) {
      held.push(() => postMessage.apply(this, message));
    };
    return () => {
      Worker.prototype.postMessage = postMessage;
      for (const send of held) send();
    };
  });
  await action();
  await resume.evaluate((run) => run());
}

async function paste(page: Page, text: string): Promise<void> {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("ControlOrMeta+v");
}

async function expectClearOf(box: Locator, { x, y }: Point): Promise<void> {
  await expect(box).toBeVisible();
  const at = await box.boundingBox();
  const apart = Math.max(at.x - x, x - at.x - at.width, at.y - y, y - at.y - at.height);
  expect(apart, "pixels between the box and the middle of its subject").toBeGreaterThan(8);
}

test("what is typed after a gesture names its result, however slow the worker", async ({ page }) => {
  const app = await Playground.open(page);
  const type = async (text: string) => {
    await page.keyboard.type(text);
    await page.keyboard.press("Enter");
  };
  await reset(app);

  await test.step("a double click, the Node tool, and N with Enter", async () => {
    await whileWorkersWait(page, async () => {
      await app.click(await app.spot(0.15, 0.25), 2);
      await type("Station");
      await page.keyboard.press("2");
      await app.click(await app.spot(0.85, 0.25), 2);
      await type("Dam");
      await app.click(await app.spot(0.15, 0.75));
      await type("Shed");
      await page.keyboard.press("1");
      await page.keyboard.press("n");
      await page.keyboard.press("Enter");
      await type("Attic");
    });
    await expect.poll(() => app.drawn("node")).toEqual(["Attic", "D", "Dam", "S", "Shed", "Station", "a", "b"]);
    for (const _node of ["Attic", "Shed", "Dam", "Station"]) await page.keyboard.press("ControlOrMeta+z");
    await expect.poll(() => app.text()).toBe(diamond);
  });

  await test.step("a link", async () => {
    await page.keyboard.press("3");
    await whileWorkersWait(page, async () => {
      await app.drag(await app.at("S"), await app.at("D"));
      await type("42");
    });
    await expect(app.verdict).toContainText("42 by the direct link");
  });

  await test.step("a Russian keyboard undoes and adds", async () => {
    await app.canvas.dispatchEvent("keydown", { key: "я", code: "KeyZ", ctrlKey: true });
    await expect(app.verdict).toContainText("13.04");
    await app.canvas.dispatchEvent("keydown", { key: "т", code: "KeyN" });
    await expect.poll(() => app.drawn("node")).toContain("c");
  });

  await test.step("a dragged capacity is answered on the way, and is one step to undo", async () => {
    await reset(app);
    const label = await app.at("S>a");
    await page.mouse.move(label.x, label.y);
    await page.mouse.down();
    await page.mouse.move(label.x, label.y - 140, { steps: 5 });
    await expect(app.verdict).toContainText("via a");
    await page.mouse.up();
    await page.keyboard.press("ControlOrMeta+z");
    await expect.poll(() => app.text()).toBe(diamond);
  });

  await test.step("two fingers pan, and a pinch zooms, Safari's too", async () => {
    const view = () => app.canvas.evaluate(({ _cyreg: { cy } }) => ({ zoom: cy.zoom(), ...cy.pan() }));
    const before = await view();
    await page.mouse.wheel(12, 30);
    await expect.poll(view).toEqual({ zoom: before.zoom, x: before.x - 12, y: before.y - 30 });
    await page.keyboard.down("Control");
    await page.mouse.wheel(0, 5);
    await page.keyboard.up("Control");
    await expect.poll(async () => (await view()).zoom).toBeLessThan(before.zoom);
    const pinched = (await view()).zoom;
    await app.canvas.evaluate((canvas) => {
      for (const type of ["gesturestart", "gesturechange"])
        canvas.dispatchEvent(Object.assign(new Event(type), { scale: 0.5, clientX: 500, clientY: 400 }));
    });
    expect((await view()).zoom).toBeCloseTo(pinched / 2);
  });

  await test.step("Tab completes a name, and Enter after a new one makes a new line", async () => {
    await app.setText('S -> "Church roof" 5\n');
    await expect.poll(() => app.drawn("node")).toEqual(["Church roof", "S"]);
    const option = page.getByRole("option", { name: "Church roof" });
    await page.keyboard.type("node C");
    await expect(option).toBeVisible();
    await page.keyboard.press("Enter");
    await page.keyboard.type("chu");
    await expect(option).toBeVisible();
    await page.keyboard.press("Tab");
    await expect.poll(() => app.text()).toBe('S -> "Church roof" 5\nnode C\n"Church roof"');
  });
});

test("nodes are copied, and anything is pasted", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const app = await Playground.open(page);
  const menuItem = (name: string) => page.getByRole("menuitem", { name });
  const cells = "from\tto\tcapacity\nS\tx\t30\nx\tD\t60\n";
  await reset(app);

  await test.step("the menu duplicates a relay with its links", async () => {
    const { x, y } = await app.at("b");
    await page.mouse.click(x, y, { button: "right" });
    await expectAccessible(page);
    await menuItem("Duplicate").click();
    await expect.poll(() => app.drawn("edge")).toEqual(["S>a", "S>b", "S>b2", "a>D", "b2>D", "b>D"]);
    await page.keyboard.press("Shift+F10");
    await expect(menuItem("Rename")).toBeFocused();
    await page.keyboard.press("End");
    await page.keyboard.press("Enter");
    await expect.poll(() => app.text()).toBe(diamond);
    await expect(app.canvas).toBeFocused();
  });

  await test.step("cables, radios and full duplex are set from the menu and by keys", async () => {
    const more = page.locator("#selection-bar").getByRole("button", { name: "More" });
    await app.click("a");
    await more.click();
    await page.getByRole("menuitemcheckbox", { name: "Full duplex" }).click();
    await expect(app.verdict).toContainText("20 via a");
    await app.click("S>b");
    await page.keyboard.press("p");
    await app.enter("5 GHz");
    await expect(page.locator("#selection-bar")).toContainText('S → b: 15 on "5 GHz"');
    await page.keyboard.press("c");
    await expect(page.locator("#selection-bar")).toContainText("S → b: 15 cable");
    await page.keyboard.press("Enter");
    await app.enter("90");
    await expect(app.verdict).toContainText("90 via b");
    expect(await app.text()).toContain("S -> b 15\nb -> D 100\nS -> b 90 cable\n");
    await reset(app);
  });

  await test.step("copied nodes are native text, and come back under free names", async () => {
    for (const key of ["a", "c", "v"]) await page.keyboard.press(`ControlOrMeta+${key}`);
    await expect.poll(() => app.drawn("node:selected")).toEqual(["D2", "S2", "a2", "b2"]);
    await page.keyboard.press("ControlOrMeta+x");
    await expect.poll(() => app.text()).toBe(diamond);
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain("b2 -> D2 100");
  });

  await test.step("cells, a file and a link open", async () => {
    await paste(page, cells);
    await expect(app.verdict).toContainText("20 via x");
    await page.evaluate(() => {
      const clipboardData = new DataTransfer();
      clipboardData.items.add(new File(["S -> D 7"], "seven.hdnet"));
      document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    });
    await expect(app.verdict).toContainText("7 by the direct link");
    const packed = deflateSync(JSON.stringify({ version: 1, kind: "network", title: "Sent", text: "S -> D 9" }));
    await paste(page, `https://elsewhere.example/#v1.${packed.toString("base64url")}`);
    await expect(app.verdict).toContainText("9 by the direct link");
  });

  await test.step("the text pane keeps native text and a cancelled file, and opens cells", async () => {
    await app.setText("S -> D 1\n");
    await paste(page, "S a 8\na D 8\n");
    await expect(app.verdict).toContainText("4 via a");
    const native = "S -> D 1\nS a 8\na D 8\n";
    const dot = "digraph { S -> D [capacity=3] }";
    await paste(page, dot);
    await page.getByRole("dialog").getByRole("button", { name: "Cancel" }).click();
    expect(await app.text()).toBe(native + dot);
    await page.keyboard.press("ControlOrMeta+z");
    await expect.poll(() => app.text()).toBe(native);
    await paste(page, cells);
    await expect(app.verdict).toContainText("20 via x");
    await page.keyboard.press("ControlOrMeta+z");
    await expect.poll(() => app.text()).toBe(native);
    await paste(page, "North Gate\tTown Hall\t5\n");
    await expect.poll(() => app.drawn("node")).toEqual(["North Gate", "Town Hall"]);
  });
});

test.describe("on a small phone", () => {
  test.use({ ...phone, viewport: { width: 390, height: 664 } });

  test("nothing covers its subject, a long press opens the menu, and no field makes iOS zoom", async ({ page }) => {
    const app = await Playground.open(page);
    const bar = page.locator("#selection-bar");
    const fontSize = (field: Locator) => field.evaluate((one) => getComputedStyle(one).fontSize);
    for (const node of ["b", "a"]) {
      await app.tap(node);
      await expect(bar.locator(".subject")).toHaveText(node);
      await expectClearOf(bar, await app.at(node));
    }
    await bar.getByRole("button", { name: "Link to…" }).tap();
    await expect(bar).toContainText("Link a to which node?");
    for (const node of ["S", "a", "b", "D"]) await expectClearOf(bar, await app.at(node));
    await app.tap("b");
    const field = page.locator(".inline-editor input");
    await expectClearOf(field, await app.at("a>b"));
    expect(await fontSize(field)).toBe("16px");
    await app.enter("7");

    const screen = await page.context().newCDPSession(page);
    const touch = (type: string, ...touchPoints: Point[]) =>
      screen.send("Input.dispatchTouchEvent", { type, touchPoints });
    await expect(bar).toContainText("a → b: 7");
    const label = await app.at("a>b");
    await touch("touchStart", label);
    for (const right of [20, 36]) await touch("touchMove", { x: label.x + right, y: label.y });
    await touch("touchEnd");
    await expect(bar).toContainText("a → b: 10");

    await touch("touchStart", await app.at("a"));
    await expectClearOf(page.getByRole("menu", { name: "Selection" }), await app.at("a"));
    await touch("touchEnd");
    await page.getByRole("menuitem", { name: "Select more" }).tap();
    await app.tap("b");
    await bar.getByRole("button", { name: "Duplicate" }).tap();
    await expect.poll(() => app.text()).toContain("a2 -> b2 10");
    expect(await fontSize(app.editor)).toBe("16px");
  });
});
