import type { Page } from "@playwright/test";

/**
 * What Cytoscape has really drawn, in the network's units: each node's box, each link's line as points, and each text's box
 * and its size on the screen.
 */
export function drawnGeometry(page: Page) {
  return page.locator("#canvas").evaluate((canvas) => {
    const { cy } = canvas._cyreg;
    const mix = (a, b, t) => ({ x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) });
    const line = (edge) => {
      const [start, end] = [edge.sourceEndpoint(), edge.targetEndpoint()];
      const controls = edge.controlPoints() ?? [mix(start, end, 0.5)];
      return controls.flatMap((control, i) => {
        const from = i > 0 ? mix(controls[i - 1], control, 0.5) : start;
        const to = i + 1 < controls.length ? mix(control, controls[i + 1], 0.5) : end;
        return Array.from({ length: 41 }, (_, k) => mix(mix(from, control, k / 40), mix(control, to, k / 40), k / 40));
      });
    };
    const ruler = document.createElement("canvas").getContext("2d");
    const text = (element) => {
      const [lines, size] = [element.style("label").split("\n"), element.numericStyle("font-size")];
      const at = element.isNode() ? element.position() : element.midpoint();
      ruler.font = `${element.style("font-weight")} ${size}px ${element.style("font-family")}`;
      return {
        of: element.data("name") ?? `${element.data("link")?.from} → ${element.data("link")?.to}`,
        words: lines.join(" "),
        free: !element.hasClass("inside"),
        pixels: size * cy.zoom(),
        x: at.x + element.numericStyle("text-margin-x"),
        y: at.y + element.numericStyle("text-margin-y"),
        width: Math.max(...lines.map((words) => ruler.measureText(words).width)),
        height: lines.length * size,
      };
    };
    const box = (node) => ({ of: node.data("name"), ...node.position(), width: node.width(), height: node.height() });
    return {
      view: cy.extent(),
      nodes: cy.nodes(".network-node").map(box),
      links: cy
        .edges(".link")
        .map((edge) => ({ ...edge.data("link"), line: line(edge), label: edge.style("label") && text(edge) })),
      texts: cy
        .$(".network-node, .link, .note")
        .filter((element) => element.style("label"))
        .map(text),
    };
  });
}

/** Lists what makes the canvas untrue or unreadable. */
export async function canvasFaults(page: Page, leastPixels = 11): Promise<string[]> {
  const { nodes, links, texts } = await drawnGeometry(page);
  const overlap = (a, b) =>
    2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;
  const within = (p, node) =>
    Math.hypot(Math.max(0, Math.abs(p.x - node.x) - (node.width - node.height) / 2), p.y - node.y) < node.height / 2;
  const free = texts.filter((text) => text.free);
  return [
    ...texts.filter((text) => text.pixels < leastPixels - 0.01).map((text) => `${text.words} has ${text.pixels} px`),
    ...free.flatMap((text, index) =>
      [...nodes, ...free.slice(0, index)]
        .filter((other) => overlap(text, other))
        .map((other) => `${text.words} lies on ${other.of}`),
    ),
    ...links
      .filter(({ label, line }) => label && !line.some((p) => overlap(label, { ...p, width: 24, height: 24 })))
      .map(({ label }) => `${label.words} is off its link`),
    ...links.flatMap(({ from, to, line }) =>
      nodes
        .filter((node) => node.of !== from && node.of !== to && line.some((point) => within(point, node)))
        .map((node) => `${from} → ${to} runs through ${node.of}`),
    ),
  ];
}
