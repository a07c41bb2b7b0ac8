import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionSource,
  completionStatus,
  moveCompletionSelection,
  selectedCompletion,
} from "@codemirror/autocomplete";
import { type Extension, Prec } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import type { NamedNode } from "../types.gen";
import { radiosIn } from "./medium";
import { nextWords, spellName } from "./next-words";
import type { Network, PlaygroundState } from "./state";

const maxOptions = 30;

const theme = EditorView.theme({
  ".cm-tooltip.cm-tooltip-autocomplete": {
    borderRadius: "var(--radius)",
    boxShadow: "var(--shadow)",
    overflow: "hidden",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": { fontFamily: "var(--font-code)", minWidth: "10rem", maxHeight: "14rem" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { padding: "0 var(--space-2)", lineHeight: "var(--control-height)" },
  ".cm-tooltip-autocomplete ul li[aria-selected]": { background: "var(--accent-wash)", color: "var(--accent)" },
  ".cm-completionDetail": { color: "var(--muted)", fontFamily: "var(--font-text)", fontStyle: "normal" },
});

/**
 * Completes names and keywords. No option is chosen until an arrow key chooses it, so Enter after a whole name, even a new
 * one, makes a new line. Tab takes the first.
 */
export function completion(playground: PlaygroundState): Extension {
  const source: CompletionSource = async ({ state, pos, explicit }) => {
    const line = state.doc.lineAt(pos);
    const next = line.length < 1000 ? nextWords(line.text.slice(0, pos - line.from)) : undefined;
    const { network } = playground;
    const inWord = /^[^\s#<→↔-]/.test(line.text.slice(pos - line.from));
    if (!next || !network || (!explicit && (!next.typed || inWord))) return null;
    const nodes = next.node ? await nodesOf(playground, network, next.typed) : [];
    const radios = next.radio ? radiosIn(network.drawing?.links ?? []) : [];
    const options = matching(next.typed, [
      ...nodes.map(({ name, title }) => ({
        label: name,
        detail: title === name ? undefined : title,
        apply: spellName(name),
      })),
      ...radios.map((label) => ({ label, apply: spellName(label) })),
      ...next.keywords.map((label) => ({ label, detail: next.node ? "keyword" : undefined })),
    ]);
    return { from: line.from + next.from, options, filter: false };
  };
  const takeFirst = (view: EditorView) => {
    if (completionStatus(view.state) && !selectedCompletion(view.state)) moveCompletionSelection(true)(view);
    return acceptCompletion(view);
  };
  return [
    autocompletion({ override: [source], selectOnOpen: false, icons: false, interactionDelay: 0 }),
    Prec.high(keymap.of([{ key: "Tab", run: takeFirst }])),
    theme,
  ];
}

/** The page holds no names of a network that is too large to draw. The quick worker is busy with the half-typed text. */
async function nodesOf({ workers }: PlaygroundState, network: Network, query: string): Promise<NamedNode[]> {
  return network.drawing?.nodes ?? workers.pictures.call("search", { query, end: "source" }, { body: network.text });
}

/** The options that start with what was typed, and then those that hold it. One that is typed in full is left out. */
function matching(typed: string, options: Completion[]): Completion[] {
  const query = typed.toLowerCase();
  const rank = ({ label, detail, apply }: Completion) => {
    const texts = [label, ...(apply && detail ? [detail] : [])].map((text) => text.toLowerCase());
    if (texts.some((text) => text.startsWith(query))) return 0;
    return apply && query.length > 1 && texts.some((text) => text.includes(query)) ? 1 : undefined;
  };
  const others = options.filter(({ label, apply }) => (apply ?? label) !== typed);
  return [0, 1].flatMap((wanted) => others.filter((option) => rank(option) === wanted)).slice(0, maxOptions);
}
