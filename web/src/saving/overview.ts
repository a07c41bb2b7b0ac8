/** What Recent shows of a document. It is worked out from the saved text, so it cannot be of an earlier version. */
import type { FormulaDocument, NetworkDocument, UserDocument } from "../document";
import type { Answer, Outline, Reading } from "../types.gen";
import { page } from "../ui/page";
import { countText } from "../ui/words";
import { Cancelled, GoWorker, Workers } from "../worker/client";
import { FaultError } from "../worker/fault";
import { fingerprint } from "./fingerprint";
import { isHeavy } from "./pause";
import { read, readOverview, type Summary, writeOverview } from "./saved-documents";
import { formulaThumbnail, networkThumbnail, type Thumbnail } from "./thumbnail";

export interface Overview {
  /** Stands in for a missing title. */
  name?: string;
  size?: string;
  /** The best route's capacity, or a formula's verdict. The remark follows it, or says why there is none. */
  answer?: string;
  remark?: string;
  thumbnail?: Thumbnail;
}

/** A document that takes longer is left to its own page, where the search can be watched and stopped. */
const patienceMilliseconds = 5000;
const maxNamedClauses = 6;

/** Another release may solve or word it otherwise. */
const versionOf = (fingerprint: string) => `${page.static} ${fingerprint}`;

export function storedOverview({ id, fingerprint }: Summary): Promise<Overview | undefined> {
  return readOverview<Overview>(id, versionOf(fingerprint));
}

/** Works out overviews one after another, in a worker of its own, and stores them. */
export class OverviewMaker {
  readonly #worker = new GoWorker(new Workers());
  #queue: Promise<unknown> = Promise.resolve();
  #stopped = false;

  make(id: string): Promise<Overview> {
    const made = this.#queue.then(() => (this.#stopped ? {} : this.#make(id)));
    this.#queue = made;
    return made;
  }

  stop(): void {
    this.#stopped = true;
    this.#worker.end();
  }

  async #make(id: string): Promise<Overview> {
    const overview: Overview = {};
    let timer: number | undefined;
    try {
      const { document } = (await read(id)) ?? {};
      if (!document || this.#stopped) return overview;
      if (isHeavy(document)) return { remark: "Too large to solve here" };
      await this.#worker.call("read", {}); // Loading the solver does not count.
      timer = setTimeout(() => this.#worker.end(), patienceMilliseconds);
      await this.#describe(document, overview);
      await writeOverview(id, versionOf(fingerprint(document)), overview);
    } catch (error) {
      overview.remark = error instanceof Cancelled ? "Takes longer to solve: open it" : "Not solved";
    }
    clearTimeout(timer);
    return overview;
  }

  /** Fills the overview in as it goes, so that a search which is cut short leaves the picture. */
  async #describe(document: UserDocument, overview: Overview): Promise<void> {
    if (document.text.trim() === "") overview.remark = "Empty";
    else if (document.kind === "network") await this.#describeNetwork(document, overview);
    else await this.#describeFormula(document, overview);
  }

  async #describeNetwork({ text: body }: NetworkDocument, overview: Overview): Promise<void> {
    const { reading } = await this.#worker.call("read", {}, { body });
    if (!reading) return void Object.assign(overview, broken);
    const { source, destination } = reading;
    const ends = [source, destination].flatMap((end) => end?.name ?? []);
    Object.assign(overview, networkWords(reading));
    overview.thumbnail = reading.drawing && networkThumbnail(reading.drawing, ends, []);
    if (!source || !destination) return;

    const answer = await this.#worker.call("answer", {}, { body });
    Object.assign(overview, answerWords(answer));
    const route = answer.found.best ?? [];
    const drawing = reading.drawing ?? (await this.#worker.call("excerpt", { routes: [{ nodes: route }] }, { body }));
    overview.thumbnail = networkThumbnail(drawing, ends, route);
  }

  async #describeFormula({ text: body, z, epsilon }: FormulaDocument, overview: Overview): Promise<void> {
    try {
      const { outline } = await this.#worker.call("formula-read", { z, epsilon }, { body });
      Object.assign(overview, formulaWords(outline), { thumbnail: formulaThumbnail(outline) });
      const { headline, values } = await this.#worker.call("formula-solve", { z, epsilon }, { body });
      Object.assign(overview, { answer: headline, thumbnail: formulaThumbnail(outline, values) });
    } catch (error) {
      if (!(error instanceof FaultError && error.fault.kind)) throw error;
      Object.assign(overview, error.fault.kind === "invalid" ? broken : { remark: "Too large to solve" });
    }
  }
}

const broken: Overview = { remark: "Its text has an error" };

function networkWords({ source, destination, node_count, link_count }: Reading): Overview {
  const size = `${countText(node_count, "node")}, ${countText(link_count, "link")}`;
  if (!source || !destination) return { size, remark: "No ends chosen" };
  return { size, name: `From ${source.title} to ${destination.title}` };
}

function answerWords({ routes, heading, doubt }: Answer): Overview {
  const remark = doubt ? `${heading}, if a guess is right` : heading;
  return { answer: routes?.best.capacity, remark };
}

function formulaWords({ clauses, counts }: Outline): Overview {
  const written = clauses.slice(0, maxNamedClauses).map((clause) => `(${clause.map(({ text }) => text).join(" ∨ ")})`);
  if (counts.clauses > written.length) written.push("…");
  return {
    name: written.join(" ∧ ").slice(0, 200),
    size: `${countText(counts.clauses, "clause")}, ${countText(counts.variables, "variable")}`,
  };
}
