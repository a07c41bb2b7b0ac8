import { Playground } from "./support/playground";
import { expect, expectAccessible, test } from "./support/test";

/** Whether the playback paints in colour at a place of the network. */
function painted(page, x, y) {
  return page.evaluate(
    ([x, y]) => {
      const [{ cy }, layer] = [document.getElementById("canvas")._cyreg, document.getElementById("playback-layer")];
      const at = [x * cy.zoom() + cy.pan().x, y * cy.zoom() + cy.pan().y].map((value) => value * devicePixelRatio);
      const [red, , blue, alpha] = layer.getContext("2d").getImageData(...at, 1, 1).data;
      return alpha > 0 && Math.abs(red - blue) > 30;
    },
    [x, y],
  );
}

/** How many animation frames the page asks for in the course of three. */
function framesAskedFor(page) {
  return page.evaluate(async () => {
    const request = window.requestAnimationFrame;
    let count = 0;
    window.requestAnimationFrame = (callback) => {
      count++;
      return request(callback);
    };
    for (let frame = 0; frame < 3; frame++) await new Promise((next) => request(next));
    window.requestAnimationFrame = request;
    return count;
  });
}

test("the schedule plays on the network, and the widest route delivers less", async ({ page }) => {
  const app = await Playground.open(page);
  const button = (name) => page.getByRole("button", { name, exact: true });
  const [time, words] = [page.getByRole("slider", { name: "Time" }), page.locator(".playback-words")];
  /** The link from S to b, the top of b, and the link from b to D. */
  const lit = () => Promise.all([painted(page, 60, 143), painted(page, 200, 209), painted(page, 340, 143)]);

  await test.step("it runs until it is paused", async () => {
    await button("Play the schedule").click();
    await expect.poll(async () => Number(await time.inputValue())).toBeGreaterThan(0.02);
    await button("Pause").click();
    await expect(button("Play")).toBeFocused();
    await expectAccessible(page);
  });
  await test.step("keys step from slot to slot", async () => {
    await time.press("Home");
    await time.press("ArrowRight");
    await expect(words).toHaveText(["S sends to b", "S sends to a"]);
    expect(await lit()).toEqual([true, false, false]);
    await time.press("ArrowRight");
    await expect(time).toHaveAttribute("aria-valuetext", /Best route: S sends to b. Widest route: a sends to D/);
    expect(await lit()).toEqual([true, true, false]);
    await button("Next slot").click();
    expect(await lit()).toEqual([false, false, true]);
    await time.press("End");
    await expect(words.last()).toHaveText("delivers 23% less");
    const [best, widest] = await page
      .locator(".playback-bar > span")
      .evaluateAll((bars) => bars.map((bar) => bar.getBoundingClientRect().width));
    expect(widest / best).toBeCloseTo(10 / 13.04, 2);
  });
  await test.step("without motion it jumps, and it follows an edit that is slow to solve", async () => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.getByRole("checkbox", { name: "Widest too" }).uncheck();
    await button("Play again").click();
    await button("Pause").click();
    expect([100 / 115, 1, 215 / 115].map((end) => end.toFixed(4))).toContain(
      Number(await time.inputValue()).toFixed(4),
    );
    await time.press("Home");
    await time.press("ArrowRight");
    const release = await app.holdSolver();
    await app.setText("source S\ndestination D\nS -> c 5\nc -> D 5");
    await expect(app.verdict).toContainText("Searching…");
    await release();
    await expect(words).toHaveText([/c sends to D/]);
  });
  await test.step("closed, it leaves nothing behind", async () => {
    await time.press("Escape");
    await expect(button("Play the schedule")).toBeFocused();
    await expect(page.locator("#playback-layer")).toHaveAttribute("width", "0");
    expect(await app.drawn(".played")).toEqual([]);
  });
  await test.step("idle, the page asks for no frames, and a change or an animation is still drawn", async () => {
    const rests = () => expect.poll(() => framesAskedFor(page), { intervals: [0] }).toBe(0);
    await rests();
    await app.canvas.evaluate(({ _cyreg: { cy } }) => {
      cy.panBy({ x: 10, y: 0 });
      return cy.promiseOn("render").then(() => {});
    });
    await rests();
    await app.canvas.evaluate(
      ({ _cyreg: { cy } }) =>
        new Promise((complete) => cy.animate({ panBy: { x: 10, y: 0 } }, { duration: 50, complete })),
    );
  });
});
