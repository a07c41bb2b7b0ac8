/** WebKitGTK, the engine of Safari, through its WebDriver server and on an X display of its own. */
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { type Browser, desktop, type Launch, patienceMilliseconds, type Size } from "./browser";
import { type ErrorProxy, startErrorProxy } from "./error-proxy";

type Command = <Result>(method: "GET" | "POST" | "DELETE", path: string, body?: object) => Promise<Result>;

const enterKey = "\uE007";

/** Launches $MINIBROWSER, or the one of Debian's webkit2gtk-driver. */
export const launchWebKit: Launch = async (site, viewport = desktop) => {
  const proxy = await startErrorProxy(site);
  const started: ChildProcess[] = [];
  const stop = () => {
    proxy.close();
    for (const child of started.splice(0)) child.kill();
  };
  process.once("exit", stop);
  try {
    const display = await startDisplay(started);
    const session = await startSession(await startDriver(started, display));
    const browser = browserOf(session, proxy, stop);
    await resize(session, browser, viewport);
    return browser;
  } catch (error) {
    stop();
    throw error;
  }
};

/** Xvfb picks a free display, and prints its number when it is ready. */
async function startDisplay(started: ChildProcess[]): Promise<string> {
  const xvfb = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "2048x2048x24"]);
  started.push(xvfb);
  await once(xvfb, "spawn");
  const [number] = await once(xvfb.stdout, "data", { signal: AbortSignal.timeout(patienceMilliseconds) });
  return `:${String(number).trim()}`;
}

async function startDriver(started: ChildProcess[], display: string): Promise<Command> {
  const port = await freePort();
  const driver = spawn("WebKitWebDriver", ["--host=127.0.0.1", `--port=${port}`], {
    // Without a graphics card, compositing costs several times the painting.
    env: { ...process.env, DISPLAY: display, WEBKIT_DISABLE_COMPOSITING_MODE: "1", NO_AT_BRIDGE: "1" },
    stdio: "ignore",
  });
  started.push(driver);
  await once(driver, "spawn");

  const command: Command = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  };
  for (const deadline = Date.now() + patienceMilliseconds; ; await sleep(50)) {
    try {
      await command("GET", "/status");
      return command;
    } catch (error) {
      if (driver.exitCode !== null || Date.now() > deadline) throw error;
    }
  }
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

async function startSession(command: Command): Promise<Command> {
  const alwaysMatch = {
    "webkitgtk:browserOptions": { binary: miniBrowser(), args: ["--automation"] },
    timeouts: { script: patienceMilliseconds, pageLoad: patienceMilliseconds },
  };
  const { sessionId } = await command<{ sessionId: string }>("POST", "/session", { capabilities: { alwaysMatch } });
  return (method, path, body) => command(method, `/session/${sessionId}${path}`, body);
}

function miniBrowser(): string {
  const installed = readdirSync("/usr/lib").map((folder) => `/usr/lib/${folder}/webkit2gtk-4.1/MiniBrowser`);
  const found = process.env.MINIBROWSER || installed.find(existsSync);
  if (!found) throw new Error("WebKit's MiniBrowser is missing: install webkit2gtk-driver, or set MINIBROWSER");
  return found;
}

/** WebDriver sizes the window, which is larger than the viewport by its toolbar. */
async function resize(session: Command, browser: Browser, { width, height }: Size): Promise<void> {
  const outer = await session<Size>("GET", "/window/rect");
  const inner = await browser.evaluate(() => ({ width: innerWidth, height: innerHeight }));
  await session("POST", "/window/rect", {
    width: width + outer.width - inner.width,
    height: height + outer.height - inner.height,
  });
}

function browserOf(session: Command, proxy: ErrorProxy, stop: () => void): Browser {
  const act = (type: "pointer" | "key", actions: object[]) =>
    session<void>("POST", "/actions", { actions: [{ type, id: type, actions }] });
  return {
    goto: (address) => session("POST", "/url", { url: new URL(address, proxy.origin).href }),
    evaluate: (run, ...args) => session("POST", "/execute/sync", { script: `return (${run})(...arguments)`, args }),
    press(...path) {
      const [first, ...rest] = path.map(({ x, y }) => ({ type: "pointerMove", x: Math.round(x), y: Math.round(y) }));
      return act("pointer", [first, { type: "pointerDown", button: 0 }, ...rest, { type: "pointerUp", button: 0 }]);
    },
    type: (text) =>
      act(
        "key",
        [...text.replaceAll("\n", enterKey)].flatMap((value) => ["keyDown", "keyUp"].map((type) => ({ type, value }))),
      ),
    async screenshot() {
      // WebKit answers after its next paint, which a page at rest never makes. This one changes nothing that shows.
      const run = (script: string) => session("POST", "/execute/sync", { script, args: [] });
      await run("window.repaint = document.body.animate({opacity: [0.999, 1]}, {duration: 500, iterations: Infinity})");
      const png = await session<string>("GET", "/screenshot");
      await run("window.repaint.cancel()");
      return Buffer.from(png, "base64");
    },
    errors: () => proxy.errors,
    close: () => session<void>("DELETE", "").finally(stop),
  };
}
