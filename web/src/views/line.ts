import { element } from "../core/dom";
import { Picture } from "../core/picture";
import type { MountView } from "../playground/views";

export const mountLineView: MountView = (host, workbench) => {
  const picture = new Picture(host.appendChild(element("div", { class: "fill" })), "Line");
  return { refresh: () => picture.load({ body: workbench.network?.text ?? "", parameters: { view: "line" } }) };
};
