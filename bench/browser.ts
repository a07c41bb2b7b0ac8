// Runs the benchmark's WebAssembly in Chromium. Its arguments are Go's wasm_exec.js and the module. Each line of standard
// input, "SET QUERY REPEATS", is answered by one line of JSON with the route and the processor time of the page's thread.
import { createInterface } from "node:readline";
import { chromium } from "@playwright/test";

declare const Go: new () => { importObject: WebAssembly.Imports; run(instance: WebAssembly.Instance): Promise<void> };
declare const solve: (...numbers: number[]) => string;

const [glue = "", module = "", executablePath = ""] = process.argv.slice(2);
const browser = await chromium.launch(executablePath ? { executablePath } : {});
try {
  const page = await browser.newPage();
  // Playwright answers these requests itself: no server runs.
  await page.route("**/", (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await page.route("**/bench.wasm", (route) => route.fulfill({ contentType: "application/wasm", path: module }));
  await page.goto("http://localhost/");
  await page.addScriptTag({ path: glue });
  await page.evaluate(async () => {
    const go = new Go();
    void go.run((await WebAssembly.instantiateStreaming(fetch("bench.wasm"), go.importObject)).instance);
  });
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Performance.enable");
  const threadTime = async () => {
    const { metrics } = await devtools.send("Performance.getMetrics");
    return metrics.find(({ name }) => name === "ThreadTime")?.value ?? performance.now() / 1000;
  };
  for await (const line of createInterface({ input: process.stdin })) {
    const start = await threadTime();
    const route = await page.evaluate((numbers) => solve(...numbers), line.split(" ").map(Number));
    process.stdout.write(`{"route": ${route}, "seconds": ${(await threadTime()) - start}}\n`);
  }
} finally {
  await browser.close();
}
