import type { DrawingContext } from '../context.js';
import type { Figure } from '../figure/figure.js';
import type { Viewport } from '../options.js';
import type { Scene } from '../scene/scene.js';
import { Obstacles } from './obstacles.js';
import { HALO, INK } from './palette.js';
import type { Sizes } from './sizes.js';

type Labels = ArrayLike<string | undefined>;

/** The middle of a label, and the angle of its baseline. */
type Place = readonly [x: number, y: number, angle: number];

const FAMILY = 'Helvetica, Arial, sans-serif';
const RIM_SIZE = 11;
const LONGEST = 64;
/** Only the sites with the largest cells are tried. */
const MOST_CANDIDATES = 1500;
/** Square pixels of picture for each label inside the rim. */
const ROOM = 7000;

/** The room to keep outside the rim: none, unless many labelled sites crowd it. */
export function gutterFor({ sites, positions }: Scene, { width, height }: Viewport, labels?: Labels): number {
  const outer = labels ? sites.filter((site) => Math.hypot(positions[2 * site], positions[2 * site + 1]) > 0.9) : [];
  const lengths = Float64Array.from(outer, (site) => emsOf(textOf(labels?.[site])))
    .filter((length) => length > 0)
    .sort();
  if (lengths.length < 20) return 0;
  return Math.min(RIM_SIZE * lengths[Math.floor(0.97 * lengths.length)], 0.13 * Math.min(width, height));
}

/** Greedily, from the largest cell down, each at the first of a few places that is still free. */
export function paintLabels(context: DrawingContext, figure: Figure, { widths, dots }: Sizes, labels: Labels): void {
  const { positions, stage } = figure;
  const inSight = figure.sites.filter((site) => dots[site] > 0 && labels[site] !== '' && labels[site] != null);
  const least =
    Float32Array.from(inSight, (site) => widths[site])
      .sort()
      .at(-MOST_CANDIDATES) ?? 0;
  const candidates = inSight
    .filter((site) => widths[site] >= least)
    .sort((a, b) => widths[b] - widths[a])
    .slice(0, MOST_CANDIDATES);
  const obstacles = new Obstacles(stage);
  for (const site of candidates)
    if (dots[site] > 2) obstacles.add([positions[2 * site], positions[2 * site + 1]], dots[site]);

  const most = (stage.width * stage.height) / ROOM;
  let inside = 0;
  context.textAlign = 'center';
  context.textBaseline = 'alphabetic';
  context.fillStyle = INK;
  context.strokeStyle = HALO;
  context.lineWidth = 2.5;
  for (const site of candidates) {
    const text = textOf(labels[site]);
    const [x, y, ems] = [positions[2 * site], positions[2 * site + 1], emsOf(text)];
    const tryAt = (place: Place, size: number): boolean => {
      const isFree = obstacles.claim(discsAlong(place, ems * size, size), 0.56 * size);
      if (isFree) write(context, text, place, size);
      return isFree;
    };
    const outside = placeInGutter(figure, x, y, ems * RIM_SIZE);
    if (outside && tryAt(outside, RIM_SIZE)) continue;
    // In a crowd, a label over cells much smaller than itself would name none of them.
    if (inside >= most || (inSight.length > most && (outside || widths[site] < 1.2 * ems))) continue;
    const size = Math.round(Math.min(15, 10 + widths[site] / 12));
    if (placesAround(x, y, dots[site], ems * size, size).some((place) => tryAt(place, size))) inside++;
  }
}

/** Across the rim from a site that is close to it, at a right angle. */
function placeInGutter({ rim, stage, unclipped }: Figure, x: number, y: number, length: number): Place | undefined {
  if (!rim || unclipped || stage.gutter === 0) return undefined;
  const [close, offset] = [0.03 * Math.min(stage.width, stage.height), 5 + length / 2];
  if (!('radius' in rim)) return rim.y - y < close ? [x, rim.y + offset, -Math.PI / 2] : undefined;
  if (rim.radius - Math.hypot(x - rim.x, y - rim.y) >= close) return undefined;
  const angle = Math.atan2(y - rim.y, x - rim.x);
  const distance = rim.radius + offset;
  return [rim.x + distance * Math.cos(angle), rim.y + distance * Math.sin(angle), x < rim.x ? angle + Math.PI : angle];
}

function placesAround(x: number, y: number, dot: number, length: number, size: number): Place[] {
  const [up, aside] = [dot + 0.6 * size + 0.5, dot + length / 2 + 0.15 * size + 1.5];
  const offsets = [
    [0, -up],
    [0, up],
    [aside, 0],
    [-aside, 0],
  ];
  for (const side of [0.42 * length, -0.42 * length]) offsets.push([side, -up], [side, up]);
  return offsets.map(([dx, dy]) => [x + dx, y + dy, 0]);
}

/** The centres of discs that together cover a label. */
function discsAlong([x, y, angle]: Place, length: number, size: number): number[] {
  const span = Math.max(0, length - 0.8 * size);
  const steps = Math.max(1, Math.ceil((2.5 * span) / size));
  const centers: number[] = [];
  for (let step = 0; step <= steps; step++) {
    const along = span * (step / steps - 0.5);
    centers.push(x + along * Math.cos(angle), y + along * Math.sin(angle));
  }
  return centers;
}

function write(context: DrawingContext, text: string, [x, y, angle]: Place, size: number): void {
  const baseline = 0.3 * size;
  context.font = `${size}px ${FAMILY}`;
  if (angle === 0) {
    context.strokeText(text, x, y + baseline);
    context.fillText(text, x, y + baseline);
    return;
  }
  context.save();
  context.translate(x, y);
  context.rotate(angle);
  context.fillText(text, 0, baseline);
  context.restore();
}

function textOf(label: string | undefined): string {
  const text = String(label ?? '').replace(/[\t\n\r]/g, ' ');
  const letters = text.length > LONGEST ? [...text] : [];
  return letters.length > LONGEST ? `${letters.slice(0, LONGEST - 1).join('')}…` : text;
}

/** An estimate of a text's length in Helvetica. An SVG cannot be measured, and a canvas should get the same picture. */
function emsOf(text: string): number {
  let ems = 0;
  for (const letter of text) {
    if ("fijlt.,:;'!|I ".includes(letter)) ems += 0.28;
    else if ('r-()'.includes(letter)) ems += 0.34;
    else if (letter >= '\u1100' || 'MW@%'.includes(letter)) ems += 1;
    else if (letter >= '\u0370' || letter !== letter.toLowerCase() || 'mw&'.includes(letter)) ems += 0.78;
    else ems += 0.56;
  }
  return ems;
}
