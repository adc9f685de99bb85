import type { DrawingContext } from '../context.js';
import type { Figure } from '../figure/figure.js';
import type { Layers } from '../options.js';
import { SOME_NEIGHBOR } from '../outlines.js';
import { colouring } from './colouring.js';
import { paintLabels } from './labels.js';
import { DARK_WALL, EDGE, EDGE_BESIDE_DARK_WALLS, FILLS, HUES, INK, OUTLINES, PAPER, RIM, VEIL } from './palette.js';
import { arcTo, traceCell, traceCircle, traceEdge, traceVisibleCircle } from './paths.js';
import { measure, type Sizes } from './sizes.js';

/** With more sites than this, hyperbolic Delaunay edges are drawn only on request. */
export const MOST_SITES_WITH_EDGES = 200;

/** In pixels. A smaller cell is below the precision of any output. */
const SPECK = 0.01;

/** Line widths in pixels, each about twice the last. A line takes the one that suits the cells beside it. */
const PENS = [0.1, 0.2, 0.4, 0.8, 1.5];

/** The one routine behind every picture. */
export function paint(context: DrawingContext, figure: Figure, siteColours: Uint16Array, layers: Layers): void {
  const colours = figure.unclipped ? colouring({ ...figure, ...figure.unclipped }, siteColours) : siteColours;
  context.save();
  context.beginPath();
  context.rect(0, 0, figure.stage.width, figure.stage.height);
  context.clip();
  context.fillStyle = PAPER;
  context.fill();
  paintLayers(context, figure, measure(figure), colours, layers);
  context.restore();
}

/** All but the paper. */
export function paintLayers(
  context: DrawingContext,
  figure: Figure,
  sizes: Sizes,
  colours: Uint16Array,
  layers: Layers,
): void {
  const {
    cells = true,
    walls = true,
    edges = !figure.rim || figure.sites.length <= MOST_SITES_WITH_EDGES,
    sites = true,
  } = layers;
  context.lineCap = context.lineJoin = 'round';
  context.setLineDash([]);
  if (cells) paintCells(context, figure, sizes, colours);
  if (figure.unclipped) paintVeil(context, figure);
  if (walls) paintWalls(context, figure, sizes, cells && !figure.unclipped);
  if (sites) paintBalls(context, figure, colours);
  if (edges) paintEdges(context, figure, sizes, cells && !figure.unclipped ? EDGE : EDGE_BESIDE_DARK_WALLS);
  paintRim(context, figure);
  if (sites) paintSites(context, figure, sizes);
  if (layers.labels) paintLabels(context, figure, sizes, layers.labels);
}

function paintCells(context: DrawingContext, { outlines, sites }: Figure, sizes: Sizes, colours: Uint16Array): void {
  const byColour = FILLS.map((): number[] => []);
  for (const site of sites) if (sizes.extents[site] > SPECK) byColour[colours[site]].push(site);
  byColour.forEach((members, colour) => {
    context.fillStyle = FILLS[colour];
    for (const site of members) {
      context.beginPath();
      traceCell(context, outlines, site);
      context.fill();
    }
  });
}

/** @param asGaps whether walls are white gaps between coloured cells; against pale ground they are dark lines */
function paintWalls(context: DrawingContext, { outlines, sites }: Figure, sizes: Sizes, asGaps: boolean): void {
  const { starts, corners, across, bulges } = outlines;
  const { extents, widths } = sizes;
  const byPen = PENS.map((): number[] => []);
  for (const site of sites) {
    if (extents[site] <= SPECK) continue;
    for (let piece = starts[site]; piece < starts[site + 1]; piece++) {
      const neighbor = across[piece] === SOME_NEIGHBOR ? site : across[piece];
      if (neighbor < site) continue;
      byPen[penFor(Math.min(widths[site], widths[neighbor]))].push(piece, outlines.next(site, piece));
    }
  }
  strokeByPen(context, byPen, asGaps ? PAPER : DARK_WALL, asGaps ? 1 : 0.65, (from, to, previous) => {
    if (from !== previous) context.moveTo(corners[2 * from], corners[2 * from + 1]);
    arcTo(context, corners[2 * from], corners[2 * from + 1], corners[2 * to], corners[2 * to + 1], bulges[from]);
  });
}

function paintEdges(context: DrawingContext, figure: Figure, { widths }: Sizes, colour: string): void {
  const { edges } = figure;
  const byPen = PENS.map((): number[] => []);
  for (let at = 0; at < edges.length; at += 2) {
    byPen[Math.max(1, penFor(widths[edges[at]] + widths[edges[at + 1]]))].push(edges[at], edges[at + 1]);
  }
  strokeByPen(context, byPen, colour, 0.65, (from, to) => traceEdge(context, figure, from, to));
}

function penFor(cellWidth: number): number {
  return Math.min(PENS.length - 1, 32 - Math.clz32(Math.min(cellWidth, 64)));
}

/** @param trace adds one line, given as a pair; `previous` is where the line before it in the same path ended */
function strokeByPen(
  context: DrawingContext,
  byPen: readonly number[][],
  colour: string,
  scale: number,
  trace: (from: number, to: number, previous: number) => void,
): void {
  // Long paths are slow to rasterise, and some XML readers refuse very long attributes.
  const batch = 512;
  context.strokeStyle = colour;
  byPen.forEach((pairs, pen) => {
    context.lineWidth = scale * PENS[pen];
    for (let start = 0; start < pairs.length; start += batch) {
      context.beginPath();
      for (let at = start; at < Math.min(pairs.length, start + batch); at += 2) {
        trace(pairs[at], pairs[at + 1], at > start ? pairs[at - 1] : -1);
      }
      context.stroke();
    }
  });
}

/** Pales what lies beyond the rim. */
function paintVeil(context: DrawingContext, { rim, stage }: Figure): void {
  if (!rim || !('radius' in rim)) return;
  context.beginPath();
  context.rect(0, 0, stage.width, stage.height);
  traceCircle(context, rim.x, rim.y, rim.radius);
  context.fillStyle = VEIL;
  context.fill();
}

function paintBalls(context: DrawingContext, { balls = [], stage, unclipped }: Figure, colours: Uint16Array): void {
  context.save();
  context.lineWidth = balls.length > 20 ? 0.6 : 0.8;
  for (const ball of balls) {
    context.strokeStyle = `${OUTLINES[colours[ball.site] % HUES]}b3`;
    context.setLineDash(ball.imaginary ? [3, 4] : []);
    context.beginPath();
    traceVisibleCircle(context, ball, stage);
    context.stroke();
    if (!unclipped) continue;
    // The centre of a hyperbolic site's ball is not the site.
    context.setLineDash([]);
    context.beginPath();
    traceVisibleCircle(context, { ...ball, radius: 2.2 }, stage);
    context.stroke();
  }
  context.restore();
}

function paintRim(context: DrawingContext, { rim, stage }: Figure): void {
  if (!rim) return;
  context.beginPath();
  if ('radius' in rim) traceVisibleCircle(context, rim, stage);
  else {
    context.moveTo(0, rim.y);
    context.lineTo(stage.width, rim.y);
  }
  context.strokeStyle = RIM;
  context.lineWidth = 1;
  context.stroke();
}

function paintSites(context: DrawingContext, { sites, hidden, positions }: Figure, { dots }: Sizes): void {
  context.fillStyle = context.strokeStyle = INK;
  context.lineWidth = 0.8;
  for (const site of sites) {
    const [x, y, radius] = [positions[2 * site], positions[2 * site + 1], dots[site]];
    if (radius === 0) continue;
    context.beginPath();
    // Within a pixel or two, a square looks the same as a circle and is much cheaper.
    if (radius < 0.8) context.rect(x - 0.9 * radius, y - 0.9 * radius, 1.8 * radius, 1.8 * radius);
    else traceCircle(context, x, y, radius);
    if (hidden?.has(site)) context.stroke();
    else context.fill();
  }
}
