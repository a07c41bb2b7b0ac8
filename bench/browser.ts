// Runs the benchmark's WebAssembly in Chromium. Its arguments are Go's wasm_exec.js and the module. Each line of standard
// input, "SET QUERY", is answered by one line of JSON, so that the caller can time the same query natively in between.
import { createInterface } from "node:readline";
import { chromium } from "@playwright/test";

declare const Go: new () => { importObject: WebAssembly.Imports; run(instance: WebAssembly.Instance): Promise<void> };
declare const timeQuery: (set: number, query: number) => string;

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
  for await (const line of createInterface({ input: process.stdin })) {
    const answer = await page.evaluate(([set, query]) => timeQuery(Number(set), Number(query)), line.split(" "));
    process.stdout.write(`${answer}\n`);
  }
} finally {
  await browser.close();
}
