import type { NodeSingular } from "cytoscape";
import { trace } from "../canvas/curves";
import { addLine, useNetworkUnits } from "../canvas/layer";
import { asideOf } from "../canvas/router";
import type { Scene } from "../canvas/scene";
import type { PlayedRoute, Route } from "../types.gen";
import { isActive, levels, passed } from "./timeline";

/** A route that is being played. */
export interface Lane {
  role: "best" | "widest";
  route: Route;
  schedule: PlayedRoute;
}

/** So many beads of the best route pass each link in a frame. A faster link therefore moves them faster. */
const beadsPerFrame = 9;
/** In the network's units, before they are enlarged for a far view. */
const size = { band: 15, bead: 8, pitch: 19, apart: 7 };
const opacity = { band: 0.2, level: 0.45 };

/** Finds the elements of the lanes, and returns what paints them at a phase of the frame, beneath the network itself. */
export function lanePainter(scene: Scene, lanes: Lane[]): (pen: CanvasRenderingContext2D, phase: number) => void {
  const found = lanes.map(({ role, route, schedule }) => {
    const nodes = route.nodes.map(({ name }) => scene.node(name));
    const edges = route.nodes
      .slice(1)
      .map(({ name }, hop) => scene.edge(route.nodes[hop]?.name ?? "", name, route.media?.[hop]));
    return { role, schedule, nodes, edges, ids: new Set([...nodes, ...edges].map((element) => element.id())) };
  });
  /** -1 or 1 for the side that a lane takes of what both use, and 0 for what it has alone. */
  const sideOn = (id: string, lane: number) =>
    found.length > 1 && found.every(({ ids }) => ids.has(id)) ? 2 * lane - 1 : 0;

  return (pen, phase) => {
    const { palette } = scene.theme;
    const scale = scene.sizes.far ? 0.8 * scene.sizes.boost : scene.sizes.boost;
    useNetworkUnits(pen, scene);
    pen.lineCap = pen.lineJoin = "round";
    found.forEach(({ role, schedule, nodes, edges }, lane) => {
      pen.strokeStyle = palette[role];
      schedule.hops.forEach((hop, index) => {
        const edge = edges[index];
        if (!edge?.inside() || !isActive(hop, phase)) return;
        const side = sideOn(edge.id(), lane);
        const line = trace(edge.source().position(), edge.target().position(), asideOf(edge), {
          shift: side * size.apart * scale,
        });
        if (edge.source().id() !== nodes[index]?.id()) line.reverse();
        pen.beginPath();
        addLine(pen, line);
        strokeFlow(pen, beadsPerFrame * schedule.share * passed(hop, phase), side ? 0.8 * scale : scale);
      });
    });
    found.forEach(({ role, schedule, nodes }, lane) => {
      levels(schedule, phase).forEach((level, relay) => {
        const node = nodes[relay + 1];
        if (node?.inside()) fillRelay(pen, node, level, sideOn(node.id(), lane), [palette.paper, palette[role]]);
      });
    });
  };
}

/** Lights the pen's path, and strings beads on it that have moved on by some number of their places. */
function strokeFlow(pen: CanvasRenderingContext2D, moved: number, scale: number): void {
  pen.setLineDash([]);
  pen.globalAlpha = opacity.band;
  pen.lineWidth = size.band * scale;
  pen.stroke();
  pen.setLineDash([0.01, size.pitch * scale]);
  pen.lineDashOffset = (1 - (moved % 1)) * size.pitch * scale;
  pen.globalAlpha = 1;
  pen.lineWidth = size.bead * scale;
  pen.stroke();
}

/** Fills a node, or its left or right half, from the bottom up to a level between 0 and 1. */
function fillRelay(
  pen: CanvasRenderingContext2D,
  node: NodeSingular,
  level: number,
  side: number,
  [paper, colour]: [string, string],
): void {
  const [{ x, y }, width, height] = [node.position(), node.width(), node.height()];
  const [left, across] = [side > 0 ? x : x - width / 2, side ? width / 2 : width];
  const inner = height - node.numericStyle("border-width");
  pen.save();
  pen.beginPath();
  pen.roundRect(x - width / 2, y - height / 2, width, height, node.hasClass("gateway") ? height / 6 : height / 2);
  pen.clip();
  pen.globalAlpha = 1;
  pen.fillStyle = paper;
  pen.fillRect(left, y - height / 2, across, height);
  // A title must stay readable.
  pen.globalAlpha = node.hasClass("inside") ? opacity.level : 1;
  pen.fillStyle = colour;
  pen.fillRect(left, y + inner / 2 - level * inner, across, height);
  pen.restore();
}
