import type { Scalar } from '../../kernel/scalar.js';
import type { Model } from '../../predicates/hyperbolic/space.js';

/** A name in the header, or a position counted from 1. Digits always mean a position; "2-4" and "2-" are ranges. */
export type Column = string | number;

/** Each option is the command's flag of the same name. */
export interface ParseOptions {
  /** The coordinates, in order. By default, every column that has no other use. */
  columns?: readonly Column[];
  /** The column that names the points. By default, the first column of text. */
  label?: Column;
  /** The column of weights. */
  weights?: Column;
  /** Whether the first row names the columns. By default it does if it has text above the numbers. */
  header?: boolean;
  /** The encoding of text that has no byte-order mark. By default UTF-8, or Windows-1252 with a warning. */
  encoding?: string;
  /** Read a decimal as it is typed, and not as the nearest double. */
  exact?: boolean;
  /** Leave out the rows that are at fault and list them, instead of throwing. */
  skipInvalid?: boolean;
  /** Also hold every row to this model of hyperbolic space. */
  model?: Model;
  curvature?: Scalar;
}
