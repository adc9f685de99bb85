import type { Point } from '../../../kernel/point-table.js';
import { add, compare, multiply, type Rational, ratio, subtract } from '../../../kernel/rational.js';
import { siteOf } from '../../../predicates/hyperbolic/models.js';
import { widthOf } from '../../../predicates/hyperbolic/space.js';
import type { HyperbolicView } from '../../hyperbolic/view.js';
import { readCenter, type View } from '../options.js';
import { type Anchor, anchorAbove, anchorAt, ORIGIN } from './anchor.js';
import { keptSites } from './kept-sites.js';

export function defaultView({ space }: HyperbolicView): View {
  if (space.chart === 'halfspace') return 'halfspace';
  return space.model === 'klein' ? 'klein' : 'poincare';
}

/** Where a picture is centred unless asked otherwise. A disk has an origin; a half-plane is fitted to its sites. */
export function homeAnchor(view: HyperbolicView): Anchor {
  const rows = view.space.chart === 'halfspace' ? keptSites(view).map((index) => view.row(index)) : [];
  if (rows.length === 0) return ORIGIN;
  const [across, heights] = [0, 1].map((axis) => rows.map((row) => row[axis]).sort(compare));
  const [left, right] = [across[0], across[rows.length - 1]];
  const candidates: Rational[] = [
    multiply(subtract(right, left), ratio(1n, 5n)),
    multiply(heights[rows.length - 1], ratio(1n, 3n)),
    heights[rows.length >> 1],
  ];
  return anchorAbove(multiply(add(left, right), ratio(1n, 2n)), candidates.sort(compare)[2]);
}

/** The anchor that centres a row of the diagram's model. */
export function anchorAtRow({ space }: HyperbolicView, center: Point): Anchor {
  return readCenter(center, widthOf(space, 2), (row) => anchorAt(space, siteOf(space, row)));
}
