import { Decoration, EditorView, MatchDecorator, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { button, byId, element, fill } from "../ui/dom";
import { Pane } from "../ui/pane";
import { TextEditor } from "../ui/text-editor";
import { countText } from "../ui/words";
import { faultText } from "../worker/fault";
import { completion } from "./completion";
import { rightToLeft } from "./right-to-left";
import type { PlaygroundState } from "./state";

const maxErrorsListed = 3;

/** Colours comments, keywords and arrows. Quoted names are matched only so that their content stays plain. */
const tokens = new MatchDecorator({
  regexp: /"(?:\\.|[^"\\])*"|((?<!\S)#.*)|(^\s*node\s.*)|(^\s*(?:source|destination|unit)(?=\s))|(<?->)/g,
  decoration: ([, comment, node, keyword, arrow]) => {
    const kind = (comment && "comment") || (node && "node") || ((keyword || arrow) && "keyword");
    return kind ? Decoration.mark({ class: `token-${kind}` }) : null;
  },
});

const isolate = Decoration.mark({ tagName: "bdi", bidiIsolate: null });

/** Keeps a line's words in order among right-to-left names. A comment is prose, and is left as it is. */
const rightToLeftNames = new MatchDecorator({
  regexp: /"(?:\\.|[^"\\])*"|((?<!\S)#.*)|(?:(?!<?->)[^\s→↔])+/g,
  decoration: ([word, comment]) => (!comment && rightToLeft.test(word) ? isolate : null),
});

const marksOf = (decorator: MatchDecorator) => (view: EditorView) => ({
  marks: decorator.createDeco(view),
  update(update: ViewUpdate) {
    this.marks = decorator.updateDeco(update, this.marks);
  },
});

const colouring = ViewPlugin.define(marksOf(tokens), { decorations: (plugin) => plugin.marks });

const isolating = ViewPlugin.define(marksOf(rightToLeftNames), {
  provide: (plugin) => {
    const marks = (view: EditorView) => view.plugin(plugin)?.marks ?? Decoration.none;
    return [EditorView.outerDecorations.of(marks), EditorView.bidiIsolatedRanges.of(marks)];
  },
});

/** The network in the native format, with its errors. */
export function mountTextPane(playground: PlaygroundState, startsOpen: boolean): void {
  const editor = new TextEditor(byId("text-editor"), playground.store, {
    label: "Network in the native format",
    placeholder: "S -> a 20\na <-> D 20",
    extensions: [colouring, isolating, completion(playground), EditorView.lineWrapping],
  });

  new Pane(byId("text-pane"), { name: "text", label: "the text", toggle: byId("toggle-text"), startsOpen });

  const list = byId("text-errors");
  playground.changed.on(() => {
    const { network, errors } = playground;
    const size = network && `${countText(network.node_count, "node")}, ${countText(network.link_count, "link")}`;
    fill(byId("network-size"), size);
    if (list.hidden && errors.length === 0) return;
    editor.mark(errors.filter((error) => error.line));
    list.hidden = errors.length === 0;
    const rows = errors.slice(0, maxErrorsListed).map((error) => button(faultText(error), () => editor.goTo(error)));
    const unlisted = errors.length - rows.length;
    fill(
      list,
      ...rows.map((row) => element("li", {}, row)),
      unlisted > 0 && element("li", { class: "muted" }, `and ${countText(unlisted, "more error")}`),
    );
  });
}
