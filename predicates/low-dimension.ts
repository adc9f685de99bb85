import type { Sign } from '../kernel/integer.js';
import { inSphere, orientation } from './any-dimension.js';
import { inSphere2Filter, inSphere3Filter, orientation2Filter, orientation3Filter } from './generated/flat-filters.js';
import { UNDECIDED } from './verdict.js';

export function orientation2(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): Sign {
  const v = orientation2Filter(ax, ay, bx, by, cx, cy);
  return v !== UNDECIDED
    ? v
    : orientation([
        [ax, ay],
        [bx, by],
        [cx, cy],
      ]);
}
export function orientation3(
  ax: number,
  ay: number,
  az: number,
  bx: number,
  by: number,
  bz: number,
  cx: number,
  cy: number,
  cz: number,
  dx: number,
  dy: number,
  dz: number,
): Sign {
  const v = orientation3Filter(ax, ay, az, bx, by, bz, cx, cy, cz, dx, dy, dz);
  return v !== UNDECIDED
    ? v
    : orientation([
        [ax, ay, az],
        [bx, by, bz],
        [cx, cy, cz],
        [dx, dy, dz],
      ]);
}
export function inSphere2(
  ax: number,
  ay: number,
  bx: number,
  by: number,
  cx: number,
  cy: number,
  qx: number,
  qy: number,
): Sign {
  const v = inSphere2Filter(ax, ay, bx, by, cx, cy, qx, qy);
  return v !== UNDECIDED
    ? v
    : inSphere(
        [
          [ax, ay],
          [bx, by],
          [cx, cy],
        ],
        [qx, qy],
      );
}
export function inSphere3(
  ax: number,
  ay: number,
  az: number,
  bx: number,
  by: number,
  bz: number,
  cx: number,
  cy: number,
  cz: number,
  dx: number,
  dy: number,
  dz: number,
  qx: number,
  qy: number,
  qz: number,
): Sign {
  const v = inSphere3Filter(ax, ay, az, bx, by, bz, cx, cy, cz, dx, dy, dz, qx, qy, qz);
  return v !== UNDECIDED
    ? v
    : inSphere(
        [
          [ax, ay, az],
          [bx, by, bz],
          [cx, cy, cz],
          [dx, dy, dz],
        ],
        [qx, qy, qz],
      );
}
