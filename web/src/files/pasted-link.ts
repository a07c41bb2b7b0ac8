export interface PastedLink {
  address: string;
  /** The address is another site's, and its document is not in it. */
  elsewhere: boolean;
}

/** Where a pasted text leads, if it is one link. site is this server's address, without a slash at its end. */
export function pastedLink(text: string, site: string): PastedLink | undefined {
  // Mail wraps a long link, and may put it in angle brackets.
  const [, address, fragment] = /^\s*<?(https?:\/\/[^\s#<>]+)(#v\d[^<>]*|#[^\s<>]*)?>?\s*$/.exec(text) ?? [];
  if (!address) return undefined;
  const own = address.startsWith(`${site}/`) || address === site;
  // A self-contained link opens here, whichever server it names.
  if (fragment && /^#v\d/.test(fragment) && !(own && address.startsWith(`${site}/challenges`))) {
    return { address: `${site}/${fragment.replace(/\s/g, "")}`, elsewhere: false };
  }
  // A short link's embed and pictures lead to the link itself.
  const page = own ? address.replace(/(\/s\/[\w-]+)(?:\/embed|\.svg|\.png)$/, "$1") : address;
  return { address: page + (fragment ?? ""), elsewhere: !own };
}
