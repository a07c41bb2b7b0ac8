/** Self-contained links: "#v1." and the document's JSON, zlib-compressed, in base64url. See internal/share/link.go. */
import type { UserDocument } from "../document";
import { newerVersion, Unreadable, validDocument } from "../document/validate";

const maxUnpackedMegabytes = 16;
const maxUnpackedBytes = maxUnpackedMegabytes * 2 ** 20;
/** Firefox opens no address beyond 1,048,576 characters. The rest is left for the site's own address. */
const maxFragmentLength = 1_046_000;
/** zlib unpacks to a thousand times the size, so only small slices let the limit stop it in time. */
const sliceBytes = 4096;

const damaged = () =>
  new Unreadable("It is cut off or damaged. Ask its sender for the whole link, or for a short one.");

/** Whether a fragment is a self-contained link, whole or not, rather than a place on the page. */
export function isLink(fragment: string): boolean {
  return /^#v(\d|$)/.test(fragment);
}

/** Returns the fragment that holds a document, or undefined if it would be too large for some browser to open. */
export async function toFragment(document: UserDocument): Promise<string | undefined> {
  const json = new Blob([JSON.stringify(document)]);
  if (json.size > maxUnpackedBytes) return undefined;
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  const fragment = `#v1.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  return fragment.length <= maxFragmentLength ? fragment : undefined;
}

/** Reads the document in a fragment, or throws Unreadable. */
export async function fromFragment(fragment: string): Promise<UserDocument> {
  const [, version, payload = ""] = /^#v(\d+)\.(.*)$/s.exec(fragment) ?? [];
  if (Number(version) > 1) throw newerVersion();
  if (Number(version) !== 1) throw damaged();
  try {
    return validDocument(JSON.parse(await unpack(decode(payload))));
  } catch (error) {
    throw error instanceof Unreadable ? error : damaged();
  }
}

/** Mail wraps links and chat adds the sentence's punctuation. To forgive both is safe, since zlib has a checksum. */
function decode(payload: string): Uint8Array<ArrayBuffer> {
  const [base64url = ""] = /^[\w-]*/.exec(decodeURIComponent(payload).replace(/\s/g, "")) ?? [];
  return Uint8Array.from(atob(base64url.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
}

async function unpack(packed: Uint8Array<ArrayBuffer>): Promise<string> {
  let read = 0;
  let written = 0;
  const slices = new ReadableStream<BufferSource>({
    pull(stream) {
      if (read >= packed.length) return stream.close();
      stream.enqueue(packed.subarray(read, read + sliceBytes));
      read += sliceBytes;
    },
  });
  const reader = slices.pipeThrough(new DecompressionStream("deflate")).getReader();
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    written += part.value.length;
    if (written > maxUnpackedBytes) {
      await reader.cancel();
      throw new Unreadable(`It unpacks to more than the limit of ${maxUnpackedMegabytes} MB.`);
    }
    text += decoder.decode(part.value, { stream: true });
  }
  return text + decoder.decode();
}
