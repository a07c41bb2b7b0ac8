import { formulaDocument } from "../document";
import { connectDocumentBar, type Shortcuts } from "../document/bar";
import { mountAnswer } from "../reduction/answer";
import { mountClauses } from "../reduction/clauses";
import { mountFocus } from "../reduction/focus";
import { Highlighter } from "../reduction/highlighter";
import { mountInput } from "../reduction/input";
import { mountPairs } from "../reduction/pairs";
import { mountPicture } from "../reduction/picture";
import { mountSources } from "../reduction/sources";
import { mountStage } from "../reduction/stage";
import { ReductionState } from "../reduction/state";
import { mountTrying } from "../reduction/trying";
import { Turns } from "../reduction/turns";
import { mountVariables } from "../reduction/variables";
import { mountRecentAndShare, openStore, reportSettled } from "../saving";
import { byId } from "../ui/dom";
import { repeatEarlyClick } from "../ui/early-click";
import { page } from "../ui/page";
import { presentKeys } from "../ui/present";
import { Workers } from "../worker/client";

const shortcuts: Shortcuts[] = [
  {
    heading: "The reduction",
    rows: [
      ["[←] [→] on a stage's tab", "The stage before or after"],
      ["Arrows in a list", "Light one clause, literal, variable or pair after another"],
      ["[Enter] or click", "Focus on a clause, flip a variable, or explain a pair"],
      ["[Esc]", "Close the pair, or stop trying a route"],
    ],
  },
  {
    heading: "Trying a route, in the picture",
    rows: [
      ["Arrows, [Enter]", "Choose and pick the next node"],
      ["[Backspace]", "Take the last choice back"],
    ],
  },
  { heading: "Presenting", rows: presentKeys },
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
  const { store, paused } = await openStore(formulaDocument, ["stage", "focus", "layout", "tried"]);
  const state = new ReductionState(store, new Workers());

  connectDocumentBar(store, shortcuts);
  const pane = mountStage(state);
  if (!page.embed) mountSources(state, pane);
  mountRecentAndShare(store, async () => store.document);
  mountInput(state);
  mountAnswer(state);
  mountClauses(state);
  mountVariables(state);
  const picture = mountPicture(state);
  const turns = new Turns(state, new Highlighter(byId("reduction"), picture), picture, pane);
  mountTrying(state, picture);
  mountPairs(state, (pair) => turns.open(pair, true));
  mountFocus(state, picture, turns);

  state.changed.on(() => (state.reading || state.fault) && reportSettled());
  if (!paused) void state.start();
  state.changed.emit();
  repeatEarlyClick();
}

void main();
