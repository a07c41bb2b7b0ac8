import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { type BrowserContext, test as base, expect } from "@playwright/test";
import { delayAtRandom } from "./delays";

export { expectAccessible } from "./accessibility";
export { expect };

/**
 * Every test also fails on an uncaught exception, a console error, or a request to another origin.
 * A test that provokes an error on purpose pushes a pattern for it onto `expectedErrors`.
 */
export const test = base.extend<{ expectedErrors: RegExp[] }>({
  // Tests share a context, and Playwright resets its storage, routes and pages but not these.
  page: async ({ page, context }, use) => {
    await context.clearPermissions();
    await context.setOffline(false);
    const session = await context.newCDPSession(page);
    await session.send("Page.resetNavigationHistory");
    await session.detach();
    if (process.env.E2E_DELAYS) await context.addInitScript(delayAtRandom);
    await use(page);
  },
  expectedErrors: [
    async ({ context }, use) => {
      const expected: RegExp[] = [];
      const errors: string[] = [];
      context.on("weberror", (error) => errors.push(error.error().stack ?? error.error().message));
      context.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      context.on("request", (request) => {
        const { protocol, origin, hostname } = new URL(request.url());
        const page =
          request.serviceWorker() || request.isNavigationRequest() ? origin : new URL(request.frame().url()).origin;
        if (protocol.startsWith("http") && (hostname !== "127.0.0.1" || (page !== "null" && page !== origin))) {
          errors.push(`request to another origin: ${request.url()}`);
        }
      });
      await use(expected);
      expect(errors.filter((error) => !expected.some((pattern) => pattern.test(error)))).toEqual([]);
    },
    { auto: true },
  ],
});

export const phone = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** The path of a corpus file. It skips the test when there is no corpus: see internal/corpus. */
export function corpusFile(name: string): string {
  const folder = process.env.HDROUTE_CORPUS ?? "../shared/corpus";
  test.skip(!existsSync(folder), "needs the corpus: set HDROUTE_CORPUS");
  return resolve(folder, name);
}

/** Keeps the responses for some addresses back, until the function that it returns is called. */
export async function holdBack(context: BrowserContext, addresses: string): Promise<() => void> {
  let release = () => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await context.route(addresses, (route) => released.then(() => route.continue()));
  return release;
}
