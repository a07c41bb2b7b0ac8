import { EditorView } from "@codemirror/view";
import type { Fault } from "../types.gen";
import { button, byId, fill } from "../ui/dom";
import { announce } from "../ui/notice";
import { TextEditor } from "../ui/text-editor";
import { faultText } from "../worker/fault";
import type { ReductionState } from "./state";

/** The formula's text with its error, and the two numbers that set the capacities. */
export function mountInput(state: ReductionState): void {
  const editor = new TextEditor(byId("formula-editor"), state.store, {
    label: "Formula",
    placeholder: "(a | !b) & (b or not c)",
    extensions: [EditorView.lineWrapping],
  });
  const message = byId("formula-error");
  let shown: Fault | undefined;

  state.changed.on(() => {
    // An empty text is a beginning and not a mistake.
    const fault = state.store.document.text.trim() ? state.fault : undefined;
    byId("reduction").classList.toggle("outdated", Boolean(state.fault && state.reading));
    const capacities = state.reading?.outline.capacities ?? "";
    if (byId("capacities").textContent !== capacities) fill(byId("capacities"), capacities);
    if (fault === shown) return;
    shown = fault;
    editor.mark(fault?.line ? [fault] : []);
    message.hidden = !fault;
    if (!fault) return;
    // A fault without a kind is not the text's: the worker could not be loaded.
    fill(
      message,
      button(faultText(fault), () => (fault.kind ? editor.goTo(fault) : state.start())),
    );
    announce(faultText(fault));
  });
  connectNumber(state, "z");
  connectNumber(state, "epsilon");
}

function connectNumber({ store }: ReductionState, field: "z" | "epsilon"): void {
  const input = byId<HTMLInputElement>(field);
  const typed = () => Number(input.value.replace(",", "."));
  const show = () => {
    input.value = String(store.document[field]);
    input.ariaInvalid = null;
  };
  input.addEventListener("input", () => {
    // A value on its way to being typed, such as "0.", leaves the last good one in force.
    const usable = typed() > 0 && typed() < (field === "z" ? Number.POSITIVE_INFINITY : 1);
    input.ariaInvalid = usable ? null : "true";
    if (usable) store.edit({ [field]: typed() }, { merge: field });
  });
  store.changed.on((cause) => (cause === "open" || cause === "history") && show());
  show();
}
