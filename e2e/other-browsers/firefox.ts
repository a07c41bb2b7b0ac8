import puppeteer from "puppeteer-core";
import { desktop, type Launch, patienceMilliseconds } from "./browser";

/** Firefox must talk to nothing but the server under test, which needs no name looked up. */
const noBackgroundServices = {
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.proxy.type": 0,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "app.normandy.enabled": false,
  "app.update.disabledForTesting": true,
  "browser.newtabpage.enabled": false,
  "browser.region.network.url": "",
  "browser.region.update.enabled": false,
  "browser.safebrowsing.downloads.enabled": false,
  "browser.safebrowsing.malware.enabled": false,
  "browser.safebrowsing.phishing.enabled": false,
  "datareporting.healthreport.uploadEnabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.getAddons.cache.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "extensions.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "toolkit.telemetry.enabled": false,
};

/** Firefox blames the service worker for a download that is cut short because its page is left. */
const abandonedDownload = /A ServiceWorker intercepted the request and encountered an unexpected error/;

/** Launches $FIREFOX, or Debian's firefox-esr, through Puppeteer. */
export const launchFirefox: Launch = async (site, viewport = desktop) => {
  const firefox = await puppeteer.launch({
    browser: "firefox",
    executablePath: process.env.FIREFOX || "/usr/bin/firefox-esr",
    headless: true,
    defaultViewport: viewport,
    extraPrefsFirefox: noBackgroundServices,
    timeout: patienceMilliseconds,
  });
  // In the first tab, the address bar keeps the keyboard.
  const page = await firefox.newPage();
  page.setDefaultTimeout(patienceMilliseconds);
  const errors: string[] = [];
  page.on("pageerror", (error) => void (abandonedDownload.test(String(error)) || errors.push(String(error))));
  page.on("console", (message) => void (message.type() === "error" && errors.push(message.text())));

  return {
    goto: async (address) => void (await page.goto(new URL(address, site).href)),
    evaluate: (run, ...args) => page.evaluate(`(${run})(...${JSON.stringify(args)})`) as Promise<never>,
    async press(first, ...rest) {
      await page.mouse.move(first.x, first.y);
      await page.mouse.down();
      for (const { x, y } of rest) await page.mouse.move(x, y);
      await page.mouse.up();
    },
    type: (text) => page.keyboard.type(text),
    screenshot: async () => Buffer.from(await page.screenshot()),
    errors: () => errors,
    close: () => firefox.close(),
  };
};
