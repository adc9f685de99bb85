import { type Complex, toHalfplane } from './charts.js';

/** The isometry z ↦ (αz + β) / (β̄z + ᾱ) of the Poincaré disk, in doubles, with |α|² − |β|² = 1. */
export interface Motion {
  readonly alpha: Complex;
  readonly beta: Complex;
}

export const AT_REST: Motion = { alpha: [1, 0], beta: [0, 0] };

/** The translation that takes the centre to a point. */
function translationTo([x, y]: Complex): Motion {
  const scale = 1 / Math.sqrt(1 - x * x - y * y);
  return { alpha: [scale, 0], beta: [x * scale, y * scale] };
}

/** The translation along the geodesic through two points that takes the first to the second. */
export function translationBetween(from: Complex, to: Complex): Motion {
  const there = translationTo(from);
  const back = inverse(there);
  return compose(there, compose(translationTo(move(back, to)), back));
}

/** u ↦ factor · u + shift on the half-plane. */
export function similarity(factor: number, shift = 0): Motion {
  const twiceRoot = 2 * Math.sqrt(factor);
  return { alpha: [(factor + 1) / twiceRoot, shift / twiceRoot], beta: [shift / twiceRoot, (factor - 1) / twiceRoot] };
}

/** The motion that takes one point of the disk to another and keeps the half-plane's point at infinity. */
export function similarityBetween(from: Complex, to: Complex): Motion {
  const [fromX, fromY, toX, toY] = toHalfplane(Float64Array.of(...from, ...to));
  return similarity(toY / fromY, toX - (fromX * toY) / fromY);
}

/** The matrix [a, b, c, d] with which a motion acts on the half-plane, as u ↦ (au + b) / (cu + d). */
export function halfplaneMatrix({ alpha, beta }: Motion): number[] {
  return [alpha[0] + beta[1], beta[0] + alpha[1], beta[0] - alpha[1], alpha[0] - beta[1]];
}

export function inverse({ alpha, beta }: Motion): Motion {
  return { alpha: conjugate(alpha), beta: [-beta[0], -beta[1]] };
}

export function compose(second: Motion, first: Motion): Motion {
  return {
    alpha: plus(times(second.alpha, first.alpha), times(second.beta, conjugate(first.beta))),
    beta: plus(times(second.alpha, first.beta), times(second.beta, conjugate(first.alpha))),
  };
}

export function move(motion: Motion, point: Complex): Complex {
  const [x, y] = moveAll(motion, Float64Array.from(point));
  return [x, y];
}

/** Moves points given as x, y, x, y, …, in place. */
export function moveAll({ alpha, beta }: Motion, points: Float64Array): Float64Array {
  const [[ax, ay], [bx, by]] = [alpha, beta];
  for (let at = 0; at < points.length; at += 2) {
    const x = points[at];
    const y = points[at + 1];
    const topX = ax * x - ay * y + bx;
    const topY = ax * y + ay * x + by;
    const bottomX = bx * x + by * y + ax;
    const bottomY = bx * y - by * x - ay;
    const scale = 1 / (bottomX * bottomX + bottomY * bottomY);
    points[at] = (topX * bottomX + topY * bottomY) * scale;
    points[at + 1] = (topY * bottomX - topX * bottomY) * scale;
  }
  return points;
}

/**
 * How far a motion turns a point of the rim about the centre, apart from a rotation that all points share. It is
 * continuous all round the rim, so a moved stretch never confuses no turn with a whole one.
 */
export function turnOfRim({ alpha, beta }: Motion, point: Complex): number {
  const [x, y] = times(times(beta, conjugate(alpha)), conjugate(point));
  return 2 * Math.atan2(y, alpha[0] ** 2 + alpha[1] ** 2 + x);
}

/** How far a motion takes the centre. */
export function displacement({ beta }: Motion): number {
  return 2 * Math.asinh(Math.hypot(beta[0], beta[1]));
}

function conjugate([x, y]: Complex): Complex {
  return [x, -y];
}

function plus(a: Complex, b: Complex): Complex {
  return [a[0] + b[0], a[1] + b[1]];
}

function times(a: Complex, b: Complex): Complex {
  return [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
}
