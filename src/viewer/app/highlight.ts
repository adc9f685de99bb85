import type { Figure } from '../../render/figure/figure.js';
import { INK, PAPER } from '../../render/paint/palette.js';
import { traceCell, traceCircle, traceEdge } from '../../render/paint/paths.js';
import { measure, type Sizes } from '../../render/paint/sizes.js';
import type { Atlas } from './atlas.js';
import { counted, element, freshContext, textElement } from './dom.js';
import type { Pixel } from './gestures.js';

/** In pixels: how near to a dot counts as on it. */
const DOT_REACH = 6;
const MOST_NAMES = 24;
const ACCENT = '#d1304b';

/** Tells what is under the pointer in one figure, and marks a site with its neighbours on a canvas above the picture. */
export class Highlight {
  private readonly canvas = element<HTMLCanvasElement>('overlay');
  private readonly tooltip = element('tooltip');
  private readonly atlas: Atlas;
  private readonly figure: Figure;
  private readonly sizes: Sizes;

  constructor(atlas: Atlas, figure: Figure) {
    this.atlas = atlas;
    this.figure = figure;
    this.sizes = measure(figure);
  }

  /** The nearest dot within reach. */
  dotAt([x, y]: Pixel): number | undefined {
    const { sites, positions } = this.figure;
    let nearest: number | undefined;
    let least = DOT_REACH ** 2;
    for (const site of sites) {
      const square = (positions[2 * site] - x) ** 2 + (positions[2 * site + 1] - y) ** 2;
      if (square < least) [nearest, least] = [site, square];
    }
    return nearest;
  }

  /** The cell that is drawn there. Asking the picture works in every view, also beyond the rim of a power diagram. */
  cellAt([x, y]: Pixel): number | undefined {
    const { sites, outlines } = this.figure;
    const context = this.canvas.getContext('2d') as CanvasRenderingContext2D;
    context.resetTransform();
    return sites.find((site) => {
      const corner = 2 * outlines.starts[site];
      const reach = Math.max(Math.abs(outlines.corners[corner] - x), Math.abs(outlines.corners[corner + 1] - y));
      if (!(reach <= this.sizes.extents[site])) return false;
      context.beginPath();
      traceCell(context, outlines, site);
      return context.isPointInPath(x, y);
    });
  }

  /** The tooltip goes beside a pixel: by default in a corner, clear of the site */
  show(site: number | undefined, [x, y]: Pixel = [0, 0]): void {
    const context = freshContext(this.canvas);
    this.tooltip.hidden = site === undefined;
    if (site === undefined) return;
    const neighbors = this.atlas.diagram.neighbors(site);
    this.mark(context, site, neighbors);
    this.describe(site, neighbors);
    const beside = (place: number, size: number, room: number): string =>
      `${Math.max(0, place + 16 + size <= room ? place + 16 : Math.min(place - 16, room) - size)}px`;
    this.tooltip.style.left = beside(x, this.tooltip.offsetWidth, this.canvas.clientWidth);
    this.tooltip.style.top = beside(y, this.tooltip.offsetHeight, this.canvas.clientHeight);
  }

  private mark(context: CanvasRenderingContext2D, site: number, neighbors: readonly number[]): void {
    const { outlines, positions } = this.figure;
    context.lineJoin = context.lineCap = 'round';
    context.beginPath();
    traceCell(context, outlines, site);
    Object.assign(context, { fillStyle: `${ACCENT}14`, strokeStyle: INK, lineWidth: 1.5 });
    context.fill();
    context.stroke();
    context.beginPath();
    for (const neighbor of neighbors) traceEdge(context, this.figure, site, neighbor);
    context.strokeStyle = ACCENT;
    context.stroke();
    Object.assign(context, { fillStyle: ACCENT, strokeStyle: PAPER, lineWidth: 1 });
    for (const marked of neighbors.concat(site)) {
      context.beginPath();
      traceCircle(context, positions[2 * marked], positions[2 * marked + 1], marked === site ? 5 : 3.2);
      context.fill();
      context.stroke();
    }
  }

  private describe(site: number, neighbors: readonly number[]): void {
    const { atlas } = this;
    const names = neighbors.slice(0, MOST_NAMES).map((neighbor) => textElement('li', atlas.nameOf(neighbor)));
    if (neighbors.length > MOST_NAMES) names.push(textElement('li', `${neighbors.length - MOST_NAMES} more`));
    const list = document.createElement('ul');
    list.append(...names);
    const facts = [counted(neighbors.length, 'neighbour'), atlas.diagram.isBounded(site) ? 'bounded' : 'unbounded'];
    if (atlas.labels?.[site]) facts.unshift(atlas.numberOf(site));
    this.tooltip.replaceChildren(textElement('strong', atlas.nameOf(site)), textElement('p', facts.join(' · ')), list);
  }
}
