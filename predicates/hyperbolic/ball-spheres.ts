import { fromDouble, subtract } from '../../kernel/rational.js';
import { roundToDouble } from '../../kernel/rounding.js';
import { balls, commonScale, FIRST_FREE, loadDifference, loadPoint, SPARE, scaleFor } from '../site-balls.js';
import type { Sites } from '../sites.js';
import { type FilterVerdict, ROUNDOFF, UNDERFLOW_COVER } from '../verdict.js';
import { chartBlur } from './charts.js';
import type { Space } from './space.js';

/**
 * The sign of `exactBorderedSign` by ball arithmetic, with squared chart lengths for separations and margins for h.
 * `slots` holds the simplex, then the query or −1.
 */
export function ballBorderedSign(
  sites: Sites,
  space: Space,
  margins: Float64Array,
  slots: Int32Array,
  size: number,
  isWide: boolean,
): FilterVerdict {
  const { dimension } = sites;
  const count = slots[size] < 0 ? size : size + 1;
  const order = size + 1;
  const difference = FIRST_FREE;
  const points = difference + dimension;
  const matrix = points + count * dimension;
  balls.reset(matrix + order * order, isWide);
  const lengthScale = commonScale(sites, slots, count);
  const marginScale = scaleFor(margins[slots[0]]);

  for (let i = 0; i < count; i++) {
    const point = points + i * dimension;
    const row = matrix + i * order;
    loadPoint(sites, slots[i], point);
    balls.load(row + i, 0, 0, 0);
    for (let j = 0; j < i; j++) {
      loadDifference(dimension, difference, point, points + j * dimension, lengthScale, row + j);
      if (i < size) balls.copy(matrix + j * order + i, row + j);
    }
    const margin = margins[slots[i]];
    if (isWide) loadWideMargin(space, dimension, point, row + size);
    // Past about radius 36, what double-double coordinates say of the margin is worse than the stored double.
    const radius = 2 * (chartBlur(dimension) * margin + UNDERFLOW_COVER);
    if (!(isWide && balls.radius(row + size) < radius)) balls.load(row + size, margin, 0, radius);
    balls.scale(row + size, marginScale);
  }
  if (count === size) {
    const last = matrix + size * order;
    for (let j = 0; j < size; j++) balls.copy(last + j, matrix + j * order + size);
    balls.load(last + size, 0, 0, 0);
  }
  return balls.determinantSign(matrix, order, SPARE);
}

function loadWideMargin({ chart, form }: Space, dimension: number, point: number, target: number): void {
  if (chart === 'halfspace') {
    balls.copy(target, point + dimension - 1);
    return;
  }
  const squares = FIRST_FREE;
  balls.load(squares, 0, 0, 0);
  for (let j = 0; j < dimension; j++) balls.addProduct(squares, point + j, point + j, 1);
  if (form.n === form.d) balls.load(SPARE, 1, 0, 0);
  else {
    const head = roundToDouble(form);
    const tail = roundToDouble(subtract(form, fromDouble(head)));
    balls.load(SPARE, head, tail, 2 * ROUNDOFF * Math.abs(tail) + UNDERFLOW_COVER);
  }
  balls.load(target, 1, 0, 0);
  balls.addProduct(target, SPARE, squares, -1);
}
