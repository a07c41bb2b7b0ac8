import { formulaDocument } from "../document";
import { connectDocumentBar, type Shortcuts } from "../document/bar";
import { mountAnswer } from "../reduction/answer";
import { mountClauses } from "../reduction/clauses";
import { mountFocus } from "../reduction/focus";
import { Highlighter } from "../reduction/highlighter";
import { mountInput } from "../reduction/input";
import { mountPairs } from "../reduction/pairs";
import { mountSources } from "../reduction/sources";
import { mountStage } from "../reduction/stage";
import { ReductionState } from "../reduction/state";
import { Turns } from "../reduction/turns";
import { mountVariables } from "../reduction/variables";
import { mountRecentAndShare, openStore, reportSettled } from "../saving";
import { byId } from "../ui/dom";
import { page } from "../ui/page";
import { Workers } from "../worker/client";

const shortcuts: Shortcuts[] = [
  {
    heading: "The reduction",
    rows: [
      ["[←] [→] on a stage's tab", "The stage before or after"],
      ["Arrows in a list", "Light one clause, literal, variable or pair after another"],
      ["[Enter] or click", "Focus on a clause, flip a variable, or show a pair's four turns"],
      ["[Esc]", "Close the four turns"],
    ],
  },
  {
    heading: "Writing a formula",
    rows: [
      ["[!] [~] [¬] [not]", "Not"],
      ["[|] [∨] [or]", "Or, inside a clause"],
      ["[&] [∧] [and], a new line", "And, between clauses"],
    ],
  },
];

async function main(): Promise<void> {
  const { store, paused } = await openStore(formulaDocument, ["stage", "focus", "layout"]);
  const state = new ReductionState(store, new Workers());

  connectDocumentBar(store, shortcuts);
  if (!page.embed) mountSources(state);
  mountRecentAndShare(store, async () => store.document);
  mountInput(state);
  mountAnswer(state);
  mountClauses(state);
  mountVariables(state);
  const picture = mountStage(state);
  const turns = new Turns(state, new Highlighter(byId("reduction"), picture));
  mountPairs(state, (pair) => turns.open(pair, true));
  mountFocus(state, picture, turns);

  state.changed.on(() => (state.reading || state.fault) && reportSettled());
  if (!paused) void state.start();
  state.changed.emit();
}

void main();
