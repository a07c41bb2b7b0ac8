import type { PlaygroundState } from "../playground/state";
import type { Doubt } from "../types.gen";
import { attempt } from "../ui/attempt";
import { button, byId, element, fill } from "../ui/dom";

export type OpenFile = (file: File) => unknown;

/** The guesses that the text has kept, under the verdict. Returns the function that shows them, with what they mean for it. */
export function mountDoubts(playground: PlaygroundState, openFile?: OpenFile): (consequence?: string) => void {
  const summary = element("summary");
  const list = element("div");
  const box = element("details", { id: "doubts", class: "doubts", open: true, hidden: true }, summary, list);
  byId("verdict").after(box);

  const confirm = async (about: string) => {
    if (!(await attempt(playground.edit([{ op: "confirm-guess", name: about }])))) return;
    (box.hidden ? byId("canvas") : summary).focus({ preventScroll: true });
  };
  const revise = async () => {
    const { text, title } = await playground.snapshot();
    openFile?.(new File([text], `${title || "network"}.hdnet`));
  };
  const describe = ({ about, cause, revisable, otherwise }: Doubt) =>
    element(
      "div",
      { role: "group", "aria-label": `Guess: ${cause}` },
      element("p", {}, cause, openFile && otherwise && ` ${otherwise}`),
      openFile && button("The guess is right", () => confirm(about)),
      openFile && revisable && button("Choose otherwise…", () => attempt(revise())),
    );

  let shown = "";
  return (consequence) => {
    const doubts = playground.network?.doubts ?? [];
    box.hidden = doubts.length === 0;
    summary.textContent = consequence ?? "The file was read with a guess.";
    // The buttons keep the focus while a search reports.
    if (shown !== JSON.stringify(doubts)) fill(list, ...doubts.map(describe));
    shown = JSON.stringify(doubts);
  };
}
