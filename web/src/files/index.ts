import { attempt } from "../core/attempt";
import { button, byId } from "../core/dom";
import { acceptDrops, pickFile } from "../core/files";
import { menuButton } from "../core/menu";
import type { Workbench } from "../playground/workbench";
import { exportEntries } from "./export";
import { newEntries } from "./new";
import { Opener } from "./open";

/** The New, Open and Export actions. */
export function mountFileActions(workbench: Workbench): void {
  const opener = new Opener(workbench);
  const open = (file: File) => attempt(opener.open(file));
  const fresh = newEntries(workbench);
  acceptDrops(open);
  byId("file-actions").append(
    menuButton("New", "plus", () => fresh),
    button("Open", () => pickFile(open), { icon: "open", look: "quiet" }),
    menuButton("Export", "download", () => exportEntries(workbench)),
  );
}
