import { button, element, fill } from "../ui/dom";
import type { Overview } from "./overview";
import type { Summary } from "./saved-documents";
import { type Thumbnail, thumbnailSize } from "./thumbnail";

export type RowActions = Record<"open" | "download" | "discard", () => unknown>;

const when = new Intl.DateTimeFormat("en", { dateStyle: "medium", timeStyle: "short" });

/** One saved document in Recent. It has its full height at once, and is filled in when its overview arrives. */
export function recentRow(
  summary: Summary,
  isOpen: boolean,
  overview: Promise<Overview>,
  actions: RowActions,
): HTMLElement {
  const opener = element("button", {
    type: "button",
    class: "button quiet recent-open",
    "aria-current": isOpen && "true",
  });
  opener.addEventListener("click", actions.open);

  const offer = (...buttons: HTMLElement[]) => {
    fill(tools, ...buttons);
    buttons.at(-1)?.focus();
  };
  const keep = button("Keep", () => offer(downloader, deleter));
  const confirm = () => offer(button("Delete for good", actions.discard), keep);
  const iconOnly = { iconOnly: true, look: "quiet" } as const;
  const downloader = button("Download", actions.download, { icon: "download", ...iconOnly });
  const deleter = button("Delete", summary.edited ? confirm : actions.discard, { icon: "delete", ...iconOnly });
  deleter.disabled = isOpen;
  const tools = element("div", { class: "button-group" }, downloader, deleter);
  const row = element("li", { "aria-busy": "true" }, opener, tools);

  const [picture, title, result, facts] = ["picture", "title", "result", "facts muted"].map((part) =>
    element("span", { class: `recent-${part}` }),
  ) as [HTMLElement, HTMLElement, HTMLElement, HTMLElement];
  opener.append(picture, title, " ", result, " ", facts);
  const show = ({ name, size, answer, remark, thumbnail }: Overview) => {
    const shownTitle = summary.title || name || `Untitled ${summary.kind}`;
    fill(picture, thumbnail && drawThumbnail(thumbnail));
    fill(title, shownTitle);
    fill(result, answer && element("b", {}, answer), answer && remark && " ", remark);
    const time = isOpen ? "open now" : when.format(summary.savedAt);
    fill(facts, size && element("span", {}, size), size && " ", element("span", {}, time));
    downloader.ariaLabel = `Download ${shownTitle}`;
    deleter.ariaLabel = `Delete ${shownTitle}`;
  };
  show({ remark: "…" });
  void overview.then(show).finally(() => row.removeAttribute("aria-busy"));
  return row;
}

function drawThumbnail(thumbnail: Thumbnail): SVGElement {
  const namespace = "http://www.w3.org/2000/svg";
  const svg = document.createElementNS(namespace, "svg");
  svg.setAttribute("viewBox", `0 0 ${thumbnailSize.width} ${thumbnailSize.height}`);
  svg.ariaHidden = "true";
  for (const [layer, data] of Object.entries(thumbnail)) {
    const path = svg.appendChild(document.createElementNS(namespace, "path"));
    path.setAttribute("class", `thumbnail-${layer}`);
    path.setAttribute("d", data);
  }
  return svg;
}
