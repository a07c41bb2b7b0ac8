import { optionLabels } from "../types.gen";
import { element } from "../ui/dom";
import type { Change, Field } from "./fields";

/** The switch for a file's cables and radios. It appears only for a file that has some, and starts switched on. */
export function mediaField(change: Change): Field {
  const box = element("input", { type: "checkbox", checked: true, "aria-describedby": "import-media-caution" });
  box.addEventListener("change", () => change({ media: box.checked }));
  const hint = element("span", { class: "muted" });
  const caution = element("p", { id: "import-media-caution", class: "import-caution", role: "status" });
  const label = element("label", {}, box, optionLabels.media);
  const field = element("div", { class: "import-media", hidden: true }, label, hint, caution);
  return {
    element: field,
    show({ network }) {
      if (network) field.hidden = !network.summary.has_media;
      hint.textContent = box.checked ? "As the file has them" : "Off: every node has one half-duplex radio";
      caution.textContent = network?.caution ?? "";
    },
  };
}
