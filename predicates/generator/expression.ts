/** A value in straight-line code, with the most roundings that any of its monomials has gone through. */
export interface Value {
  readonly code: string;
  readonly roundings: number;
}

/** Collects statements. The rounding counts follow the code exactly as it will be evaluated. */
export class Program {
  readonly lines: string[] = [];

  define(name: string, value: Value): Value {
    this.lines.push(`const ${name} = ${value.code};`);
    return { code: name, roundings: value.roundings };
  }
}

/** One subtraction of two inputs. */
export function difference(a: string, b: string): Value {
  return { code: `${a} - ${b}`, roundings: 1 };
}

/** The product of two named values. */
export function product(a: Value, b: Value): Value {
  return { code: `${a.code} * ${b.code}`, roundings: a.roundings + b.roundings + 1 };
}

/** Adds from left to right; `isSubtracted` is asked for every term but the first. */
export function sum(terms: readonly Value[], isSubtracted: (position: number) => boolean = () => false): Value {
  return terms.reduce((total, term, position) => ({
    code: `${total.code} ${isSubtracted(position) ? '-' : '+'} ${term.code}`,
    roundings: Math.max(total.roundings, term.roundings) + 1,
  }));
}

/**
 * Expands along the last column, recursively, defining each minor once. The first term of every expansion is taken
 * positive, which gives the determinant times (−1)^(n(n − 1)/2) for n rows.
 */
export function expandMinors<T>(
  matrix: readonly (readonly T[])[],
  alternatingSum: (name: string, factors: [T, T][]) => T,
): T {
  const minors = new Map<string, T>();
  const minorOf = (rows: readonly number[]): T => {
    if (rows.length === 1) return matrix[rows[0]][0];
    const name = rows.length === matrix.length ? 'det' : `m${rows.join('')}`;
    const factorsOf = (row: number): [T, T] => [matrix[row][rows.length - 1], minorOf(rows.filter((r) => r !== row))];
    const minor = minors.get(name) ?? alternatingSum(name, rows.map(factorsOf));
    minors.set(name, minor);
    return minor;
  };
  return minorOf(matrix.map((_, row) => row));
}
