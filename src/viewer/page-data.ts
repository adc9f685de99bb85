import { asFraction } from '../../kernel/fractions.js';
import { compare, fromDouble, type Rational } from '../../kernel/rational.js';
import { roundToDouble } from '../../kernel/rounding.js';
import type { Scalar } from '../../kernel/scalar.js';
import type { Model } from '../../predicates/hyperbolic/space.js';
import type { HyperbolicView } from '../hyperbolic/view.js';
import type { View } from '../render/options.js';

/** A double, which JSON keeps exactly, or else a numerator and a denominator. */
type ExactNumber = number | [n: string, d: string];

/** What a page holds as JSON. */
export interface PageData {
  model: Model;
  curvature: ExactNumber;
  view: View;
  /** The sites that are not removed. */
  rows: ExactNumber[][];
  /** The index that each row had, where sites were removed; then the next one to give out. */
  indices?: number[];
  /** By row. */
  labels?: string[];
}

export function pageData(diagram: HyperbolicView, view: View, labels?: ArrayLike<string | undefined>): PageData {
  const { space, indexCount } = diagram;
  const present = Array.from({ length: indexCount }, (_, index) => index).filter((index) => !diagram.isRemoved(index));
  return {
    model: space.model,
    curvature: encode({ n: -space.c.n, d: space.c.d }),
    view,
    rows: present.map((index) => diagram.row(index).map(encode)),
    indices: present.length < indexCount ? present.concat(indexCount) : undefined,
    labels: labels && present.map((index) => String(labels[index] ?? '')),
  };
}

function encode(value: Rational): ExactNumber {
  const nearest = roundToDouble(value);
  return Number.isFinite(nearest) && compare(fromDouble(nearest), value) === 0 ? nearest : [`${value.n}`, `${value.d}`];
}

export function decode(value: ExactNumber): Scalar {
  return typeof value === 'number' ? value : asFraction({ n: BigInt(value[0]), d: BigInt(value[1]) });
}
