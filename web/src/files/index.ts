import type { PlaygroundState } from "../playground/state";
import { attempt } from "../ui/attempt";
import { button, byId } from "../ui/dom";
import { acceptDrops, pickFile } from "../ui/files";
import { menuButton } from "../ui/menu";
import { exportEntries } from "./export";
import { newEntries } from "./new";
import { Opener } from "./open";
import { acceptPastes } from "./paste";

/** The New, Open and Export actions. Returns the function that opens a file. */
export function mountFileActions(playground: PlaygroundState): (file: File) => unknown {
  const opener = new Opener(playground);
  const open = (file: File) => attempt(opener.open(file));
  const fresh = newEntries(playground);
  acceptDrops(open);
  acceptPastes(playground, opener);
  byId("file-actions").append(
    menuButton("New", "plus", () => fresh),
    button("Open", () => pickFile(open), { icon: "open", look: "quiet" }),
    menuButton("Export", "download", () => exportEntries(playground)),
  );
  return open;
}
