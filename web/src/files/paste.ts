import type { PlaygroundState } from "../playground/state";
import type { Imported } from "../types.gen";
import { attempt } from "../ui/attempt";
import { byId, isTyping } from "../ui/dom";
import { notify } from "../ui/notice";
import { page } from "../ui/page";
import type { Opener } from "./open";
import { type PastedLink, pastedLink } from "./pasted-link";

/** How JSON, XML, DOT and GML begin. */
const structured = /^\s*(?:[{[<]|(?:strict\s+)?(?:di)?graph\b[^\n]*\s*[{[])/i;
const middleClickMilliseconds = 200;

/** Makes the whole page a place to paste a file, a table, a link or copied nodes. */
export function acceptPastes(playground: PlaygroundState, opener: Opener): void {
  const openText = (text: string, wanted?: (imported: Imported) => boolean, before?: () => Promise<void>) =>
    opener.open(new File([text], "the pasted text"), { title: "Pasted", wanted, before });
  const linkIn = (text: string) => pastedLink(text, location.origin + page.base);
  playground.clipboard.pastedFile.on((text) => {
    const link = linkIn(text);
    if (link) follow(link);
    else void attempt(openText(text));
  });

  /**
   * The text pane has taken the paste like any other. Only if that broke the text, and it is a link or a file of another
   * format, is it taken back and opened. So it stays in the pane if the preview is cancelled.
   */
  const reconsider = async (text: string) => {
    const { store, workers } = playground;
    const withPaste = store.document.text;
    const untouched = () => store.document.text === withPaste;
    const takeBack = async () => void (untouched() && (await store.undo()));
    const link = linkIn(text);
    if (!link && !structured.test(text) && !/[\n\t]/.test(text.trim())) return;
    await playground.settled();
    if (playground.errors.length === 0 || (await workers.quick.call("text-kind", {}, { body: text })) !== "foreign")
      return;
    if (link && !link.elsewhere && untouched()) return takeBack().then(() => follow(link));
    const foreign = ({ network, error }: Imported) =>
      error ? structured.test(text) : network?.summary.format !== "hdnet";
    if (!link) await openText(text, (imported) => untouched() && foreign(imported), takeBack);
  };

  // On Linux, a middle click anywhere pastes whatever was last selected.
  let middleClick = -Infinity;
  addEventListener("pointerup", ({ button, timeStamp }) => {
    if (button === 1) middleClick = timeStamp;
  });

  const paste = (event: ClipboardEvent) => {
    const inTextPane = byId("text-editor").contains(event.target as Node);
    const unmeant = isTyping(event) || event.timeStamp - middleClick < middleClickMilliseconds;
    if (!event.clipboardData || document.querySelector("dialog[open]") || (unmeant && !inTextPane)) return;
    const text = event.clipboardData.getData("text/plain");
    // A spreadsheet adds a picture to its cells, and a file manager adds the name to its file.
    const file = [...event.clipboardData.files].find(({ type }) => !type.startsWith("image/"));
    if (inTextPane && !file) return void setTimeout(() => attempt(reconsider(text)));
    event.preventDefault();
    event.stopPropagation();
    void attempt(file ? opener.open(file) : playground.clipboard.paste(text));
  };
  addEventListener("paste", paste, { capture: true });
}

function follow({ address, elsewhere }: PastedLink): void {
  const why = "This link is on another site, which this page cannot read. Paste a self-contained link, or the file.";
  const action = { label: "Open in a new tab", run: () => open(address, "_blank", "noopener,noreferrer") };
  if (elsewhere) notify(why, { action });
  else location.assign(address);
}
