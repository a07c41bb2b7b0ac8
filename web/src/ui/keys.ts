type KeyPress = Pick<KeyboardEvent, "key" | "code" | "shiftKey">;

/** What a key reports when it types nothing that an English shortcut could name. */
const notLatin = /^(?:Dead|Process|Unidentified)$|[^\p{Script=Latin}\p{ASCII}]/u;

/**
 * The key of a shortcut, in lower case: "z", "3", "+", "enter". A Latin letter counts as itself wherever the layout has
 * it, and a letter of another script as the one that QWERTY has in its place. The digits need no Shift on AZERTY.
 */
export function shortcutKey({ key = "", code, shiftKey }: KeyPress): string {
  if (key === "؟") return "?";
  const [, letter, digit] = /^(?:Key([A-Z])|Digit(\d))$/.exec(code) ?? [];
  if (letter && notLatin.test(key)) return letter.toLowerCase();
  if (digit && !shiftKey && !/[-+=\d]/.test(key)) return digit;
  return key.toLowerCase();
}

/** Whether Ctrl is held, or ⌘ on a Mac. Windows reports AltGr as Ctrl with Alt. */
export function holdsCommand(event: Pick<KeyboardEvent, "ctrlKey" | "metaKey" | "altKey">): boolean {
  return (event.ctrlKey || event.metaKey) && !event.altKey;
}

/** A key such as "Ctrl+C" as a menu shows it on this computer. */
export function keyHint(key: string | undefined): string | undefined {
  return /Mac|iPhone|iPad/.test(navigator.userAgent) ? key?.replace("Ctrl+", "⌘") : key;
}
