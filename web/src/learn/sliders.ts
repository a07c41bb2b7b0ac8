/** The two figures whose relay has a slider for each of its links. */
import type { RelayLinks } from "../types.gen";
import { fill } from "../ui/dom";
import type { Section } from "./section";

function connectSliders(section: Section, update: (links: RelayLinks) => Promise<void>): void {
  const slider = (name: keyof RelayLinks) => section.one<HTMLInputElement>(`input[name=${name}]`);
  const follow = section.following(() => update({ in: slider("in").valueAsNumber, out: slider("out").valueAsNumber }));
  section.element.addEventListener("input", follow);
  // The reader may have been quicker than the script.
  if (section.all<HTMLInputElement>("input").some((input) => input.value !== input.defaultValue)) void follow();
}

export function mountRelay(section: Section): void {
  connectSliders(section, async (links) => {
    const { words, listening = 0 } = await section.worker.call("learn-relay", links);
    section.showWords(words);
    section.one("[data-listening]").setAttribute("width", String(listening));
    for (const [name, capacity] of Object.entries(links)) {
      section.one(`[data-link=${name}]`).setAttribute("stroke-width", String(capacity));
    }
  });
}

/** The reader first backs one of two routes, by its button or its relay, and then gets the sliders. */
export function mountTwoWays(section: Section): void {
  const predictions = section.all("[data-feedback]");
  const feedback = section.one(".feedback");
  for (const prediction of predictions) {
    const predict = () => {
      if (section.element.matches(".answered")) return;
      for (const other of predictions) other.ariaDisabled = "true";
      prediction.ariaPressed = "true";
      fill(feedback, prediction.dataset.feedback);
      section.reveal();
    };
    prediction.addEventListener("click", predict);
    section.one(`.unrevealed .node.k-node-${prediction.dataset.node}`).addEventListener("click", predict);
  }
  connectSliders(section, async (links) => {
    const { words, svg = "" } = await section.worker.call("learn-two-ways", links, { body: section.text });
    section.showWords(words);
    section.showPicture(section.one(".revealed .learn-picture"), svg);
    // It was about the links as they were. It keeps its room, so that the sliders stay under the hand.
    feedback.classList.add("outdated");
  });
}
