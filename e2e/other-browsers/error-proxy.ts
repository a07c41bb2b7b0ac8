/** WebDriver cannot read WebKit's console, nor run a script before a page's own. So a proxy adds one to the first. */
import { once } from "node:events";
import { createServer, type IncomingMessage, request, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer, text } from "node:stream/consumers";

export interface ErrorProxy {
  origin: string;
  errors: string[];
  close(): void;
}

/** Runs in the page. The request is synchronous, so an error is on the list before the test's next command. */
function reportErrors(): void {
  const report = (message: unknown) => {
    const request = new XMLHttpRequest();
    request.open("POST", "/page-error", false);
    request.send(String(message));
  };
  addEventListener(
    "error",
    (event) => report(event.message ?? `not loaded: ${(event.target as Element).outerHTML}`),
    true,
  );
  addEventListener("unhandledrejection", (event) => report(event.reason));
  addEventListener("securitypolicyviolation", (event) => report(`refused by ${event.violatedDirective}`));
  console.error = (...parts) => report(parts.join(" "));
}

/** Serves a site on a free port of the loopback address, and lists the errors of the pages that come through it. */
export async function startErrorProxy(site: string): Promise<ErrorProxy> {
  const errors: string[] = [];
  const relay = async (asked: IncomingMessage, response: ServerResponse) => {
    const { url: path, method, headers } = asked;
    if (path === "/page-error") {
      errors.push(await text(asked));
      return response.end();
    }
    const isFirstScript = path.endsWith("/built/site.js");
    if (isFirstScript) delete headers["accept-encoding"];
    const [answer]: IncomingMessage[] = await once(asked.pipe(request(site, { path, method, headers })), "response");
    if (!isFirstScript) return answer.pipe(response.writeHead(answer.statusCode, answer.headers));
    delete answer.headers["content-length"];
    response.writeHead(answer.statusCode, answer.headers).end(`(${reportErrors})();${await buffer(answer)}`);
  };
  const server = createServer((asked, response) => relay(asked, response).catch(() => response.destroy()));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  return { origin: `http://127.0.0.1:${port}`, errors, close: () => server.close().closeAllConnections() };
}
