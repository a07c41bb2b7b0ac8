/** How a real map of 2,100 nodes feels, beside the opening example of four doing the same things. */
import { expectedFor } from "./support/corpus";
import { openButton, previewFile } from "./support/files";
import { Playground } from "./support/playground";
import { corpusFile, expect as patientExpect, test } from "./support/test";

const map = "aachen.meshviewer.json";
const timeout = 10_000;
const expect = patientExpect.configure({ timeout });

/** The milliseconds from a key press until an element's content has changed, and until the frame that shows it is made. */
async function timeKey(page, key, selector) {
  const clock = await page.evaluateHandle((selector) => {
    const measure = async () => {
      const { timeStamp } = await new Promise((pressed, fail) => {
        addEventListener("keydown", pressed, { capture: true, once: true });
        setTimeout(fail, 10_000, new Error("no key was pressed"));
      });
      const element = document.querySelector(selector);
      const before = element.textContent;
      await new Promise((changed, fail) => {
        const observer = new MutationObserver(() => element.textContent !== before && changed(observer.disconnect()));
        observer.observe(element, { childList: true, subtree: true });
        setTimeout(fail, 10_000, new Error(`${selector} did not change`));
      });
      const answered = performance.now() - timeStamp;
      // A task that is queued during a frame runs once the browser has painted it.
      await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
      return { answered, painted: performance.now() - timeStamp };
    };
    return { times: measure() };
  }, selector);
  await page.keyboard.press(key);
  return clock.evaluate(({ times }) => times);
}

async function timeEnd(page, end, name) {
  await page.getByRole("combobox", { name: end, exact: true }).fill(name);
  await page.getByRole("option").first().waitFor();
  await page.waitForTimeout(300);
  return timeKey(page, "Enter", "#answer-details");
}

/** The milliseconds from the last key press until the last label is drawn, which comes after the route itself. */
async function timeToRest(app) {
  await app.page.waitForTimeout(1000);
  return app.page.evaluate(() => window.lastDrawn - window.lastPressed);
}

/** The milliseconds that each frame takes while the mouse drags the background. */
async function timePan(app) {
  const { x, y } = await app.spot(0.02, 0.02);
  await app.page.mouse.move(x, y);
  await app.page.mouse.down();
  const frames = await app.page.evaluate(
    async (start) => {
      const frames = [];
      let last = await new Promise(requestAnimationFrame);
      for (let step = 1; step <= 90; step++) {
        const move = { clientX: start.x + 3 * step, clientY: start.y + 2 * step, buttons: 1, bubbles: true };
        document.querySelector("#canvas").dispatchEvent(new MouseEvent("mousemove", move));
        const now = await new Promise(requestAnimationFrame);
        frames.push(now - last);
        last = now;
      }
      return frames;
    },
    { x, y },
  );
  await app.page.mouse.up();
  return frames;
}

const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

const pick = (samples, field) => samples.map((sample) => sample[field]);

function row(times, baseline) {
  return {
    "median ms": Math.round(median(times)),
    "worst ms": Math.round(Math.max(...times)),
    ...(baseline && { "÷ four nodes": Number((median(times) / median(baseline)).toFixed(1)) }),
  };
}

test(`${map} is laid out, panned and queried`, async ({ page }) => {
  page.setDefaultTimeout(timeout);
  const queries = expectedFor(map);
  const app = await Playground.open(page);
  const small = { ends: [], pan: [] };
  for (const name of "abDabDabD") small.ends.push(await timeEnd(page, "To", name));
  small.pan = await timePan(app);

  const dropped = performance.now();
  const dialog = await previewFile(page, corpusFile(`networks/${map}`));
  await expect(openButton(dialog)).toBeFocused();
  const preview = performance.now() - dropped;
  // The corpus's answers take every link as radio.
  await dialog.locator(".import-media input").uncheck();
  await expect(dialog).toContainText("7,408");
  await openButton(dialog).focus();
  const layout = await timeKey(page, "Enter", "#network-size");
  expect(await page.locator("#text-editor .cm-line").count()).toBeLessThan(500);
  const [corner] = await app.canvas.evaluate((canvas) => [{ ...canvas._cyreg.cy.pan() }]);
  const whole = await timePan(app);
  expect(await app.canvas.evaluate((canvas) => canvas._cyreg.cy.pan().x)).toBeGreaterThan(corner.x + 200);

  await app.canvas.evaluate((canvas) => {
    addEventListener("keydown", ({ timeStamp }) => Object.assign(window, { lastPressed: timeStamp }), true);
    canvas._cyreg.cy.on("routed", () => canvas._cyreg.cy.one("render", () => (window.lastDrawn = performance.now())));
  });
  const ends = [];
  for (const { from, to, capacity } of queries) {
    await app.chooseEnd("From", from);
    ends.push({ ...(await timeEnd(page, "To", to)), complete: await timeToRest(app) });
    await expect(app.verdict).toContainText(`${Number(capacity.toPrecision(3))} via`);
  }
  const route = await timePan(app);
  await app.canvas.evaluate((canvas) => {
    const { cy } = canvas._cyreg;
    cy.zoom(0.6).center(cy.$(".bottleneck"));
  });
  await page.waitForTimeout(500);
  const close = await timePan(app);

  console.table({
    "drop, read and preview": row([preview]),
    "open, lay out and paint": row([layout.painted]),
    "change an end: answered": row(pick(ends, "answered"), pick(small.ends, "answered")),
    "change an end: painted": row(pick(ends, "painted"), pick(small.ends, "painted")),
    "change an end: all labelled": row(pick(ends, "complete")),
    "frame of a pan, whole map": row(whole, small.pan),
    "frame of a pan, one route": row(route, small.pan),
    "frame of a pan, close up": row(close, small.pan),
  });
});
