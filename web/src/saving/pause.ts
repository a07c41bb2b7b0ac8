/** Keeps a document that hangs the page from doing so again on every reload. */
import type { UserDocument } from "../document";
import { fingerprint } from "./fingerprint";
import { WebStorage } from "./web-storage";

/** A formula's network grows with the square of its length. */
const heavyCharacters = { network: 1_000_000, formula: 50_000 };
/** A younger mark from another tab is most likely of a page that is still loading. */
const loadingMilliseconds = 10_000;

const inTab = new WebStorage<true>("tab", "unsettled");
const inBrowser = new WebStorage<number>("browser", "unsettled");

export function isHeavy(document: UserDocument): boolean {
  return document.text.length > heavyCharacters[document.kind];
}

export function shouldPause(document: UserDocument): boolean {
  if (isHeavy(document)) return true;
  const key = fingerprint(document);
  return inTab.get(key) ?? Date.now() - (inBrowser.get(key) ?? Infinity) > loadingMilliseconds;
}

/** Marks a document as opening, and returns the function that takes the mark away. A hung page never calls it. */
export function markUnsettled(document: UserDocument): () => void {
  if (isHeavy(document)) return () => {};
  const key = fingerprint(document);
  inTab.set(key, true);
  inBrowser.set(key, inBrowser.get(key) ?? Date.now());
  return () => {
    inTab.delete(key);
    inBrowser.delete(key);
  };
}
