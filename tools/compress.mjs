// Writes a Brotli copy beside each file in a folder: node tools/compress.mjs FOLDER.
// The best quality takes too long for a server's start, and for every build too, so results are kept by content.
import { createHash } from "node:crypto";
import { mkdir, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants } from "node:zlib";

const folder = process.argv[2];
const cache = ".tools/brotli";
/** A lower quality makes for a quicker build while working on the Go code, and a larger first visit. */
const quality = Number(process.env.HDROUTE_BROTLI_QUALITY || constants.BROTLI_MAX_QUALITY);
const params = {
  [constants.BROTLI_PARAM_QUALITY]: quality,
  [constants.BROTLI_PARAM_LGWIN]: constants.BROTLI_MAX_WINDOW_BITS,
};

/** Returns the name of the file's copy in the cache. */
async function compress(name) {
  const content = await readFile(join(folder, name));
  const key = createHash("sha256").update(JSON.stringify(params)).update(content).digest("hex");
  const cached = join(cache, key);
  const packed = await readFile(cached).catch(async () => {
    const fresh = await promisify(brotliCompress)(content, { params });
    // An interrupted build must not leave half a file under the final name.
    await writeFile(`${cached}.part`, fresh);
    await rename(`${cached}.part`, cached);
    return fresh;
  });
  await writeFile(join(folder, `${name}.br`), packed);
  return key;
}

await mkdir(cache, { recursive: true });
const names = (await readdir(folder)).filter((name) => !name.endsWith(".br"));
const inUse = await Promise.all(names.map(compress));
for (const key of await readdir(cache)) {
  if (!inUse.includes(key)) await rm(join(cache, key));
}
