/** All saved documents as one file. docs/sharing.md has the format, and e2e/fixtures/recent-v1.json pins it. */
import { newIdentity } from "../document/store";
import { newerVersion, Unreadable, validDocument } from "../document/validate";
import { errorText } from "../worker/fault";
import { fingerprint } from "./fingerprint";
import { thisPage } from "./open-entries";
import { type Entry, list, maxUnedited, readUnchecked, troubleOf, write } from "./saved-documents";

const format = "hdroute-recent";

export interface Restored {
  added: number;
  /** How many the browser had already. */
  present: number;
  /** Why each of the others was left out. */
  problems: string[];
}

/** A document that this version cannot open goes in as it is, for the version that can. */
export async function backUp(): Promise<string> {
  const documents = [];
  for (const { id } of await list()) {
    const entry = await readUnchecked(id);
    if (entry) documents.push({ savedAt: entry.savedAt, edited: entry.edited, document: entry.document });
  }
  return JSON.stringify({ format, version: 1, documents }, null, 1);
}

/** Adds a file's documents beside those that are here, and changes none of those. Throws Unreadable for another file. */
export async function restore(text: string): Promise<Restored> {
  const items = itemsIn(text);
  const restored: Restored = { added: 0, present: 0, problems: [] };
  const summaries = await list();
  // By content, whether an edited copy is here. An unedited one does not stand in for that, since it makes way in time.
  const copies = new Map<string, boolean>();
  const note = (content: string, edited: boolean) => copies.set(content, edited || copies.get(content) === true);
  for (const { kind, fingerprint, edited } of summaries) note(kind + fingerprint, edited);
  let room = maxUnedited - summaries.filter(({ edited }) => !edited).length;

  for (const [index, item] of items.entries()) {
    try {
      const entry = entryOf(item);
      const content = entry.document.kind + fingerprint(entry.document);
      if (copies.get(content) || (copies.has(content) && !entry.edited)) {
        restored.present++;
        continue;
      }
      // One more unedited document would push out the oldest.
      entry.edited ||= room-- <= 0;
      await write({ ...entry, writer: thisPage, basedOn: 0 });
      note(content, entry.edited);
      restored.added++;
    } catch (error) {
      restored.problems.push(`Document ${index + 1} was left out. ${reasonFor(error)}`);
    }
  }
  return restored;
}

function itemsIn(text: string): unknown[] {
  const other = new Unreadable("It is not a file that “Save all” made. For a network or a formula, use Open.");
  let file: { format?: unknown; version?: unknown; documents?: unknown } | null;
  try {
    file = JSON.parse(text);
  } catch {
    throw text.slice(0, 100).includes(format) ? new Unreadable("It is cut off or damaged.") : other;
  }
  if (file?.format !== format) throw other;
  if (Number(file.version) > 1) throw newerVersion();
  if (file.version !== 1) throw new Unreadable("It is damaged: it has no version.");
  if (!Array.isArray(file.documents)) throw new Unreadable("It is damaged: it has no list of documents.");
  return file.documents;
}

function entryOf(item: unknown): Entry {
  const { savedAt, edited, document } = (item ?? {}) as Record<string, unknown>;
  // A time from a clock that ran ahead would keep its document first in the list.
  const time = typeof savedAt === "number" && savedAt > 0 ? Math.min(savedAt, Date.now()) : Date.now();
  return { id: newIdentity(), savedAt: time, edited: edited !== false, document: validDocument(document) };
}

function reasonFor(error: unknown): string {
  if (error instanceof Unreadable) return errorText(error);
  return `This browser's storage is ${troubleOf(error)}.`;
}
