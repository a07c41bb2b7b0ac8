import { button, byId, element } from "./dom";

const noticeMilliseconds = 7000;

/** Says something to screen readers only. */
export function announce(text: string): void {
  byId("announcer").textContent = text;
}

export interface NoticeOptions {
  /** A failure stays until it is dismissed or the next failure replaces it. */
  failure?: boolean;
  /** The message is about the document as it is, so it goes when that changes. */
  untilEdit?: boolean;
  action?: { label: string; run: () => unknown };
}

export function dismissOutdatedNotices(): void {
  for (const notice of document.querySelectorAll(".notice[data-until-edit]")) notice.remove();
}

/** Messages lie over the site's header if they fit in it, and else at the foot of the window: never on the bar below it. */
function addList(): HTMLElement {
  const list = document.body.appendChild(element("div", { class: "notices" }));
  const place = () => {
    const room = document.querySelector<HTMLElement>(".site-header")?.offsetHeight ?? 0;
    list.classList.remove("at-foot");
    list.classList.toggle("at-foot", list.offsetHeight > room);
  };
  new MutationObserver(place).observe(list, { childList: true });
  addEventListener("resize", place);
  return list;
}

/** Shows a message, and returns a function that removes it. */
export function notify(text: string, { failure = false, untilEdit, action }: NoticeOptions = {}): () => void {
  const list = document.querySelector(".notices") ?? addList();
  list.querySelector(failure ? ".failure" : ".notice:not(.failure)")?.remove();

  const dismiss = (): void => notice.remove();
  const act = () => {
    dismiss();
    action?.run();
  };
  const notice = element(
    "div",
    { class: failure ? "notice failure" : "notice", role: failure && "alert", "data-until-edit": untilEdit },
    element("span", {}, text),
    action && button(action.label, act),
    button("Dismiss", dismiss, { icon: "close", iconOnly: true, look: "quiet" }),
  );
  list.append(notice);
  if (!failure) {
    announce(text);
    if (!action) setTimeout(dismiss, noticeMilliseconds);
  }
  return dismiss;
}
