/** The product's three jobs, in Firefox and in Safari's engine. Each leaves a screenshot in test-results/other-browsers. */
import { writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import type { Browser } from "./browser";
import { launchFirefox } from "./firefox";
import { User } from "./user";
import { launchWebKit } from "./webkit";

async function drawAndSend(user: User): Promise<void> {
  const { browser } = user;
  await browser.goto("/");
  await user.expectText("#verdict", "13.04");
  await user.click("New");
  await user.click("Blank network");
  await user.expectText("#verdict", "No link leaves S");

  await user.click("Node");
  for (const [name, down] of Object.entries({ a: 0.3, b: 0.7 })) {
    await browser.press(await user.spot(0.5, down));
    await user.nodeAt(name);
  }
  await user.click("One-way");
  for (const link of ["S a 40", "a D 40", "S b 30", "b D 270"]) {
    const [from, to, capacity] = link.split(" ");
    const [start, end] = [await user.nodeAt(from), await user.nodeAt(to)];
    await browser.press(start, { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 }, end);
    await user.type(".inline-editor input", `${capacity}\n`);
    await user.waitFor(() => !document.querySelector(".inline-editor input")?.checkVisibility());
  }
  const answer = "27 via b";
  await user.expectText("#verdict", answer);
  await user.expectText("#verdict", "35% more than the widest route");

  await user.click("Share");
  const link = await user.waitFor(
    () => document.querySelector<HTMLInputElement>('dialog input[aria-label="Self-contained link"]')?.value,
  );
  await browser.goto("/examples");
  await browser.goto("/");
  await user.expectText("#verdict", answer);
  await user.click("Recent");
  await user.expectText("dialog .recent", answer);
  await browser.goto("/examples/near-double");
  await browser.goto(link);
  await user.expectText("#verdict", answer);
  await user.nodeAt("b");
}

async function reduceFormula(user: User): Promise<void> {
  await user.browser.goto("/reduction");
  await user.expectText("#formula-size", "3 clauses");
  await user.click("New");
  await user.expectText("#verdict", "No formula yet");
  await user.type(".cm-content", "(p or q) and (not p or q) and (p or not q)");
  await user.expectText("#formula-size", "3 clauses, 2 variables");
  await user.expectText("#stage-picture svg.figure", "14 nodes");
  await user.click("Solve");
  await user.expectText("#verdict", "Satisfiable");
  await user.click("G•", "#stage-tabs");
  await user.expectText("#stage-picture svg.figure", "G• for 3 clauses");
  await user.waitFor(() => document.querySelectorAll("#stage-picture .edge.best").length);
  await user.waitFor(async function stageHasStoppedMoving() {
    const picture = document.getElementById("stage-picture");
    const before = picture.innerHTML;
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    return picture.innerHTML === before;
  });
}

/** A grid of 12 by 12 routers as Freifunk writes it. Only the links of the top row are good, so they are the best route. */
function meshviewerMap(): string {
  const side = 12;
  const ids = Array.from({ length: side * side }, (_, i) => i);
  const nodes = ids.map((i) => ({
    node_id: `n${i}`,
    hostname: `roof-${1000 + i}`,
    is_online: true,
    location: { latitude: 51.3 - 0.002 * Math.floor(i / side), longitude: 12.3 + 0.003 * (i % side) },
  }));
  const link = (from: number, to: number) => {
    const tq = to < side ? 0.9 : 0.2 + (to % 7) / 20;
    return { type: "wifi", source: `n${from}`, target: `n${to}`, source_tq: tq, target_tq: tq };
  };
  const links = ids.flatMap((i) => [...(i % side ? [link(i - 1, i)] : []), ...(i >= side ? [link(i - side, i)] : [])]);
  return JSON.stringify({ timestamp: "2024-01-01T00:00:00+0000", nodes, links });
}

async function openMap(user: User): Promise<void> {
  await user.browser.goto("/examples/near-double");
  await user.expectText("#verdict", "98.03");
  await user.drop("meshviewer.json", meshviewerMap());
  await user.click("Open", "dialog");
  for (const [prompt, end, router] of [
    ["Choose two ends", "From", "roof-1000"],
    ["Choose a destination", "To", "roof-1011"],
  ]) {
    await user.expectText("#verdict", prompt);
    await user.click(end, "#answer");
    await user.type("[role=combobox]", router);
    // The list moves under the mouse until it has caught up with the last letter.
    await user.waitFor(function oneOptionIsLeft() {
      return [...document.querySelectorAll("[role=option]")].filter((option) => option.checkVisibility()).length === 1;
    });
    await user.click(router, "[role=listbox]");
  }
  await user.expectText("#verdict", "0.45 via 10 relays");
  await user.expectText("#verdict", "Proven best");
  await user.nodeAt("n5");
  await screenshot(user.browser, "canvas");
  await user.click("Graphviz");
  await user.waitFor(() => document.querySelectorAll("#view-graphviz .edge.best").length === 11);
}

async function screenshot(browser: Browser, name: string): Promise<void> {
  writeFileSync(test.info().outputPath(`${name}.png`), await browser.screenshot());
}

for (const [name, launch] of Object.entries({ Firefox: launchFirefox, WebKit: launchWebKit })) {
  test.describe(name, () => {
    test.describe.configure({ mode: "default" });
    let browser: Browser;
    test.beforeAll(async () => {
      browser = await launch(test.info().project.use.baseURL);
    });
    test.afterEach(async () => {
      await screenshot(browser, "end");
      expect(browser.errors().splice(0)).toEqual([]);
    });
    test.afterAll(() => browser?.close());

    test("a network is drawn, answered, saved and sent", () => drawAndSend(new User(browser)));
    test("a formula becomes gadgets and a verdict", () => reduceFormula(new User(browser)));
    test("a map file opens to its proven route and its picture", () => openMap(new User(browser)));
  });
}
