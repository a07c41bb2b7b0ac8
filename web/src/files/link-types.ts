import { type LinkType, optionLabels } from "../types.gen";
import { button, element, fill } from "../ui/dom";
import type { Change, Field } from "./fields";

/** A checkbox for each type of link in the file, and a shortcut to the radio links alone. */
export function linkTypeField(change: Change): Field {
  const fieldset = element("fieldset", { class: "link-types", hidden: true });
  let boxes = new Map<LinkType, HTMLInputElement>();

  const keep = (wanted: (type: LinkType) => boolean | undefined) => {
    const names = [...boxes.keys()].filter(wanted).map((type) => type.name);
    for (const [type, box] of boxes) box.checked = names.includes(type.name);
    change({ link_type: names.length < boxes.size ? names.join(",") : undefined });
  };
  const toggle = (toggled: LinkType) => {
    const some = [...boxes.values()].some((box) => box.checked);
    // Clearing the last box can only mean "the others".
    keep((type) => (some ? boxes.get(type)?.checked : type !== toggled));
  };

  const build = (types: LinkType[]) => {
    boxes = new Map(types.map((type) => [type, element("input", { type: "checkbox", checked: true })]));
    const labels = [...boxes].map(([type, box]) => {
      box.addEventListener("change", () => toggle(type));
      const count = element("span", { class: "muted" }, type.links.toLocaleString("en"));
      return element("label", {}, box, `${type.name} `, count);
    });
    const mixed = types.some((type) => type.radio) && types.some((type) => !type.radio);
    const radioOnly = mixed && button("Keep only the radio links", () => keep((type) => type.radio));
    fill(fieldset, element("legend", {}, optionLabels.link_type), ...labels, radioOnly);
    fieldset.hidden = types.length < 2;
  };

  return {
    element: fieldset,
    show({ network }) {
      const types = network?.summary.link_types;
      if (types && JSON.stringify(types) !== JSON.stringify([...boxes.keys()])) build(types);
    },
  };
}
