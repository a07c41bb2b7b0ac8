import type { NextHop, Tried, TriedNode } from "../types.gen";
import { button, element, fill } from "../ui/dom";
import type { TriedRoute } from "./route";

/** A hub of a map has hundreds of links. The slower ones can still be picked in the picture. */
const maxChoices = 60;

/** Shows a tried route's capacity and relays. Its buttons pick a whole route without the picture. */
export function triedPanel(route: TriedRoute): HTMLElement {
  const verdict = element("div", { class: "tried-verdict", role: "status" });
  const chain = element("ol", { class: "tried-chain", "aria-label": "Your route" });
  const choices = element("div", { class: "tried-next", role: "group", "aria-label": "Next node" });
  const back = button("Back", () => route.back());
  const restart = button("Start again", () => route.restart(), { look: "quiet" });
  const actions = element("div", { class: "button-group" }, back, restart);
  const panel = element("div", { class: "tried" }, verdict, chain, choices, actions);

  const show = (tried: Tried) => {
    const choosing = choices.contains(document.activeElement);
    panel.dataset.state = tried.state;
    fill(verdict, ...verdictOf(tried));
    fill(chain, ...tried.nodes.map(chainItem));
    chain.hidden = tried.hops.length === 0;
    chain.scrollTop = chain.scrollHeight;
    // The keyboard needs a stop here only to scroll.
    if (chain.scrollTop > 0) chain.tabIndex = 0;
    else chain.removeAttribute("tabindex");
    const buttons = tried.next.slice(0, maxChoices).map((next) => choice(next, route));
    fill(choices, element("span", { class: "muted" }, "Go on to"), ...buttons);
    choices.hidden = buttons.length === 0;
    // A disabled button would drop the focus.
    back.ariaDisabled = restart.ariaDisabled = String(tried.hops.length === 0);
    if (choosing) (buttons[0] ?? back).focus({ preventScroll: true });
  };
  route.judged.on(show);
  if (route.current) show(route.current);
  return panel;
}

function verdictOf(tried: Tried) {
  const capacity = element("strong", { class: "tried-capacity" }, tried.capacity_text);
  const whose = tried.state !== "walk" && element("span", { class: "tried-whose" }, "Your route carries ");
  return [
    tried.capacity_text && element("p", {}, whose, capacity, " ", tried.heading),
    element("p", { class: "tried-sentence" }, tried.sentence),
    tried.comparison && element("p", { class: tried.is_best ? "tried-best" : "muted" }, tried.comparison),
    tried.refusal && element("p", { class: "tried-refusal" }, tried.refusal),
  ];
}

function chainItem(node: TriedNode): HTMLElement {
  const spoken = (text: string) => element("span", { class: "visually-hidden" }, text);
  const limit = node.limit && element("small", {}, "limit ", node.limit);
  return element(
    "li",
    {},
    node.link_capacity && element("span", { class: "tried-link" }, spoken("at "), node.link_capacity, spoken(" to ")),
    element(
      "span",
      { class: `tried-node${node.bottleneck ? " slowest" : ""}${node.again ? " again" : ""}` },
      element("span", {}, node.title, node.again && " again"),
      limit && " ",
      limit,
    ),
  );
}

function choice(next: NextHop, route: TriedRoute): HTMLElement {
  const made = button(next.title, () => route.go(next.hop));
  const about = [next.link_capacity, next.hop.medium, next.again && "passed"].filter(Boolean).join(", ");
  made.append(" ", element("small", {}, about));
  made.classList.toggle("again", Boolean(next.again));
  return made;
}
