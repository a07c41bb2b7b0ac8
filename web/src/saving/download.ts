import type { UserDocument } from "../document";
import { saveFile } from "../ui/files";

/** Hands the user a document's text, as a file that its page opens again. */
export function downloadDocument({ kind, text, title }: UserDocument): void {
  saveFile(text, title, kind === "network" ? "hdnet" : "txt");
}
