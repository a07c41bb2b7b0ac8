import { formulaDocument } from "../core/document";
import { connectDocumentBar, type Shortcuts } from "../core/document-bar";
import { byId } from "../core/dom";
import { Engine } from "../core/engine";
import { page } from "../core/page";
import { mountKeepActions, openStore, reportSettled } from "../keep";
import { mountAnswer } from "../reduction/answer";
import { mountClauses } from "../reduction/clauses";
import { mountFocus } from "../reduction/focus";
import { mountInput } from "../reduction/input";
import { mountPairs } from "../reduction/pairs";
import { Session } from "../reduction/session";
import { mountSources } from "../reduction/sources";
import { Spotlight } from "../reduction/spotlight";
import { mountStage } from "../reduction/stage";
import { Turns } from "../reduction/turns";
import { mountVariables } from "../reduction/variables";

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
  const { store, paused } = await openStore(formulaDocument, ["stage", "focus"]);
  const session = new Session(store, new Engine());

  connectDocumentBar(store, shortcuts);
  if (!page.embed) mountSources(session);
  mountKeepActions(store, async () => store.document);
  mountInput(session);
  mountAnswer(session);
  mountClauses(session);
  mountVariables(session);
  const picture = mountStage(session);
  const turns = new Turns(session, new Spotlight(byId("reduction"), picture));
  mountPairs(session, (pair) => turns.open(pair, true));
  mountFocus(session, picture, turns);

  session.changed.on(() => (session.reading || session.fault) && reportSettled());
  if (!paused) void session.start();
  session.changed.emit();
}

void main();
