import type { UserDocument } from "../document";

/** A short name for a document's content, whatever the view, step or stage that it is seen in. */
export function fingerprint(document: UserDocument): string {
  const settings = document.kind === "formula" ? [document.z, document.epsilon, document.assignment] : [];
  const content = JSON.stringify([document.title, ...settings]) + document.text;
  // Two multiplicative hashes give 64 bits. crypto.subtle would need HTTPS, and cannot answer at once.
  let low = 1;
  let high = 1;
  for (let at = 0; at < content.length; at++) {
    const code = content.charCodeAt(at);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high ^ (high >>> 15) ^ code, 0x5bd1e995);
  }
  return [content.length, low >>> 0, high >>> 0].map((part) => part.toString(36)).join("-");
}
