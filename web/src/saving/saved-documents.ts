/**
 * The documents saved in this browser. IndexedDB holds them, each beside a summary so that listing reads no text.
 * A closing page cannot wait for IndexedDB, so it leaves its last changes in localStorage for the next page to move in.
 *
 * Users' browsers hold this layout: e2e/fixtures/autosave-v1.json pins it.
 */
import { delMany, get, promisifyRequest, set } from "idb-keyval";
import type { UserDocument } from "../document";
import { newIdentity } from "../document/store";
import { validDocument } from "../document/validate";
import { database } from "./database";
import { fingerprint } from "./fingerprint";
import { forgetHolders, isHeld } from "./open-entries";
import { WebStorage } from "./web-storage";

interface Stamp {
  id: string;
  /** Milliseconds since 1970. It grows with each save of one id, even if the clock is set back. */
  savedAt: number;
  /** False for a link, example or file that was only looked at. */
  edited: boolean;
}

export interface Entry extends Stamp {
  document: UserDocument;
}

/** An entry on its way in. It may replace only what its writer wrote, or had read at basedOn. */
export interface PendingEntry extends Entry {
  writer: string;
  basedOn: number;
}

export interface Summary extends Stamp {
  kind: UserDocument["kind"];
  title: string;
  characters: number;
  fingerprint: string;
  writer: string;
}

export type Trouble = "full" | "blocked";

export const maxUnedited = 20;

const rescued = new WebStorage<PendingEntry>("browser", "rescued");
const summaryKey = (id: string) => `summary/${id}`;
const documentKey = (id: string) => `document/${id}`;
const overviewKey = (id: string) => `overview/${id}`;

/** Why a write failed. */
export function troubleOf(error: unknown): Trouble {
  return (error as Error | undefined)?.name === "QuotaExceededError" ? "full" : "blocked";
}

/** Stores a pending entry, unless another page has changed that entry meanwhile. Throws if storage is full or blocked. */
export async function write(pending: PendingEntry): Promise<"saved" | "conflict"> {
  const summary = summarise(pending);
  const outcome = await database("readwrite", (store) => {
    let outcome: "saved" | "conflict" = "saved";
    let refusal: unknown;
    const request: IDBRequest<Summary | undefined> = store.get(summaryKey(pending.id));
    request.onsuccess = () => {
      const stored = request.result;
      if (stored && stored.writer !== pending.writer && stored.savedAt > pending.basedOn) outcome = "conflict";
      if (outcome === "conflict" || (stored && stored.savedAt >= pending.savedAt)) return;
      try {
        store.put(pending.document, documentKey(pending.id));
        store.put(summary, summaryKey(pending.id));
      } catch (error) {
        refusal = error;
        store.transaction.abort();
      }
    };
    return promisifyRequest(store.transaction).then(
      () => outcome,
      (error) => Promise.reject(refusal ?? error),
    );
  });
  if (outcome === "saved" && (rescued.get(pending.id)?.savedAt ?? Infinity) <= pending.savedAt)
    rescued.delete(pending.id);
  return outcome;
}

/** Keeps a pending entry at once, if it fits in the few megabytes of localStorage, and reports whether it did. */
export function rescue(pending: PendingEntry): boolean {
  return rescued.set(pending.id, pending);
}

/** Moves rescued entries in. One that cannot be moved stays where it is, and is listed and read from there. */
export async function recover(): Promise<void> {
  for (const pending of rescuedEntries()) {
    try {
      if ((await write(pending)) === "saved") continue;
      await write({ ...pending, id: newIdentity() });
      rescued.delete(pending.id);
    } catch {}
  }
}

/** Returns undefined for an entry that is gone, and throws Unreadable for one that this version cannot open. */
export async function read(id: string): Promise<Entry | undefined> {
  const found = await readUnchecked(id);
  return found && { id, savedAt: found.savedAt, edited: found.edited, document: validDocument(found.document) };
}

/** The document is as it was stored, by whichever version. */
export async function readUnchecked(id: string): Promise<Entry | undefined> {
  return rescued.get(id) ?? readStored(id).catch(() => undefined);
}

/** Returns what writeOverview stored for this version of an entry. */
export async function readOverview<Overview>(id: string, version: string): Promise<Overview | undefined> {
  try {
    const stored = await get<{ version: string; overview: Overview }>(overviewKey(id), database);
    return stored?.version === version ? stored.overview : undefined;
  } catch {
    return undefined;
  }
}

/** Keeps an overview, unless its entry has been deleted meanwhile. It can be worked out again, so a failure is none. */
export async function writeOverview(id: string, version: string, overview: unknown): Promise<void> {
  try {
    if (await get(summaryKey(id), database)) await set(overviewKey(id), { version, overview }, database);
  } catch {}
}

/** All entries, the latest first. */
export async function list(): Promise<Summary[]> {
  const stored = await storedSummaries().catch(() => []);
  const byId = new Map([...stored, ...rescuedEntries().map(summarise)].map((summary) => [summary.id, summary]));
  return [...byId.values()].sort((a, b) => b.savedAt - a.savedAt);
}

export async function remove(id: string): Promise<void> {
  rescued.delete(id);
  forgetHolders(id);
  await delMany([summaryKey(id), documentKey(id), overviewKey(id)], database);
}

/** Drops what holds no work of its own: copies of another entry, and all but the latest of the unedited. */
export async function tidy(keepUnedited = maxUnedited): Promise<void> {
  const seen = new Set<string>();
  let unedited = 0;
  const editedFirst = (await list()).sort((a, b) => Number(b.edited) - Number(a.edited));
  for (const { id, kind, edited, fingerprint } of editedFirst) {
    const spare = seen.has(kind + fingerprint) || (!edited && ++unedited > keepUnedited);
    seen.add(kind + fingerprint);
    if (spare && !isHeld(id)) await remove(id).catch(() => {});
  }
}

function summarise({ id, savedAt, edited, writer, document }: PendingEntry): Summary {
  const { kind, title, text } = document;
  return { id, savedAt, edited, writer, kind, title, characters: text.length, fingerprint: fingerprint(document) };
}

function rescuedEntries(): PendingEntry[] {
  return rescued
    .keys()
    .flatMap((id) => rescued.get(id) ?? [])
    .filter((pending) => typeof pending.document?.text === "string");
}

async function readStored(id: string): Promise<Entry | undefined> {
  const summary = await get<Summary>(summaryKey(id), database);
  const document = summary && (await get<UserDocument>(documentKey(id), database));
  return document && { ...summary, document };
}

async function storedSummaries(): Promise<Summary[]> {
  const range = IDBKeyRange.bound(summaryKey(""), summaryKey("\uffff"));
  return database("readonly", (store) => promisifyRequest<Summary[]>(store.getAll(range)));
}
