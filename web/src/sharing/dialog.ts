import { formulaDocument, networkDocument, type UserDocument } from "../document";
import { pagePath } from "../saving/address";
import { downloadDocument } from "../saving/download";
import { openDialog } from "../ui/dialog";
import { button, type Child, element, fill } from "../ui/dom";
import { page } from "../ui/page";
import { countText } from "../ui/words";
import { errorText } from "../worker/fault";
import { copyField } from "./copy-field";
import { toFragment } from "./link";
import { iframeFor, markdownFor, storeOnServer } from "./short-link";

/** Chat programs cut or refuse messages from about this length. */
const chatCharacters = 2000;

/** Offers both kinds of link. Nothing leaves the browser until the user asks for the short one. */
export async function showShareDialog(pending: Promise<UserDocument>): Promise<void> {
  const content = element("div", { class: "share" }, element("p", { class: "muted" }, "Making the link…"));
  const dialog = openDialog("Share", content);
  const shared = await pending;
  const linksTo = async (version: UserDocument) =>
    element("div", {}, await selfContainedPart(version), shortPart(version));
  const plain = await linksTo(shared);
  let challenge: Promise<HTMLElement> | undefined;
  const links = element("div", {}, plain);
  const box = element("input", { type: "checkbox" });
  box.addEventListener("change", async () => {
    challenge ??= linksTo(asChallenge(shared));
    const made = await challenge;
    fill(links, box.checked ? made : plain);
  });
  const task = shared.kind === "network" ? "find the best route" : "route the formula";
  const about = element("span", { class: "muted" }, ` to ${task}, with the answer hidden`);
  fill(content, element("p", {}, element("label", {}, box, " As a challenge", about)), links);
  if (dialog.open) content.querySelector("button")?.focus();
}

/** Keeps only the question. The title goes too, since it often tells the answer. */
function asChallenge(shared: UserDocument): UserDocument {
  const { text } = shared;
  if (shared.kind === "network") return networkDocument({ text, challenge: true });
  return formulaDocument({ text, z: shared.z, epsilon: shared.epsilon, stage: "merged", challenge: true });
}

function part(heading: string, storage: string, ...content: Child[]): HTMLElement {
  const title = element("h3", {}, heading, element("span", { class: "share-storage" }, storage));
  return element("section", {}, title, ...content);
}

const explanation = (...text: Child[]) => element("p", { class: "muted" }, ...text);
const warning = (text: string) => element("p", { class: "share-warning" }, text);

async function selfContainedPart(shared: UserDocument): Promise<HTMLElement> {
  const selfContained = (...content: Child[]) => part("Self-contained link", "Not stored on the server", ...content);
  const fragment = await toFragment(shared);
  if (!fragment) {
    const tooLarge = `This ${shared.kind} is too large for a link that every browser opens. Make a short link below`;
    if (shared.challenge) return selfContained(warning(`${tooLarge}.`));
    const download = button("Download", () => downloadDocument(shared), { icon: "download" });
    return selfContained(warning(`${tooLarge}, or send it as a file.`), download);
  }

  const link = location.origin + (shared.challenge ? `${page.base}/challenges` : pagePath(shared.kind)) + fragment;
  const length = countText(link.length, "character");
  const tryIt = element("a", { href: link, target: "_blank", rel: "noopener" }, "See how it opens");
  return selfContained(
    shared.challenge
      ? explanation("The link itself holds the challenge. ", tryIt)
      : explanation(`The link itself holds the ${shared.kind}, as you see it now.`),
    copyField("Self-contained link", link, "primary"),
    link.length > chatCharacters &&
      warning(`At ${length} it is too long for most chat programs. Use a short link there.`),
  );
}

function shortPart(shared: UserDocument): HTMLElement {
  const problem = element("p", { class: "error", role: "alert" });
  const make = async () => {
    if (maker.ariaDisabled) return;
    maker.ariaDisabled = "true";
    problem.replaceChildren();
    try {
      const title = shared.title || (shared.challenge ? "A challenge" : `Untitled ${shared.kind}`);
      fill(result, ...shortLinkFields(await storeOnServer(shared), title));
      result.querySelector("button")?.focus();
    } catch (error) {
      problem.textContent = `No short link was made. ${errorText(error)}`;
      maker.ariaDisabled = null;
    }
  };
  const maker = button("Make a short link", make);
  const result = element("div", { class: "share-result" }, maker, problem);
  return part(
    "Short link, picture and embed",
    "Stored on the server",
    explanation(
      `This server keeps a copy of the ${shared.kind}, which anyone with the link can open. ` +
        "The copy never changes, and only the server's operator can remove it.",
    ),
    result,
  );
}

function shortLinkFields(link: string, title: string): HTMLElement[] {
  const fields = {
    "Short link": link,
    "Picture in Markdown": markdownFor(link, title),
    "Embed in HTML": iframeFor(link, title),
  };
  return Object.entries(fields).flatMap(([label, value]) => [element("h4", {}, label), copyField(label, value)]);
}
