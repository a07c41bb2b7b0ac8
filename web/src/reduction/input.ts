import { EditorView } from "@codemirror/view";
import { button, byId, fill } from "../core/dom";
import { type Fault, faultText } from "../core/fault";
import { announce } from "../core/notice";
import { TextEditor } from "../core/text-editor";
import type { Session } from "./session";
import { typeset } from "./typeset";

/** The formula's text with its error, and the two numbers that set the capacities. */
export function mountInput(session: Session): void {
  const editor = new TextEditor(byId("formula-editor"), session.store, {
    label: "Formula",
    placeholder: "(a | !b) & (b or not c)",
    extensions: [EditorView.lineWrapping],
  });
  const message = byId("formula-error");
  let shown: Fault | undefined;

  session.changed.on(() => {
    // An empty text is a beginning and not a mistake.
    const fault = session.store.document.text.trim() ? session.fault : undefined;
    byId("reduction").classList.toggle("outdated", Boolean(session.fault && session.reading));
    fill(byId("capacities"), ...typeset(session.reading?.outline.capacities ?? ""));
    if (fault === shown) return;
    shown = fault;
    editor.mark(fault?.line ? [fault] : []);
    message.hidden = !fault;
    if (!fault) return;
    // A fault without a kind is not the text's: the engine could not be loaded.
    fill(
      message,
      button(faultText(fault), () => (fault.kind ? editor.goTo(fault) : session.start())),
    );
    announce(faultText(fault));
  });
  connectNumber(session, "z");
  connectNumber(session, "epsilon");
}

function connectNumber({ store }: Session, field: "z" | "epsilon"): void {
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
