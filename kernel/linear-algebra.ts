/** Integer matrices, by rows. No function here changes its argument. */
export type Matrix = readonly (readonly bigint[])[];

/**
 * Bareiss's fraction-free elimination, in place, on the first `columns` columns. Every entry stays a minor of the
 * input, so each division is exact. Returns the pivot columns and the sign of the row exchanges.
 */
function eliminate(rows: bigint[][], columns: number): { pivots: number[]; parity: bigint } {
  const pivots: number[] = [];
  let parity = 1n;
  let previous = 1n;
  for (let column = 0; column < columns && pivots.length < rows.length; column++) {
    const top = pivots.length;
    let found = top;
    while (found < rows.length && rows[found][column] === 0n) found++;
    if (found === rows.length) continue;
    const pivotRow = rows[found];
    if (found !== top) {
      rows[found] = rows[top];
      rows[top] = pivotRow;
      parity = -parity;
    }
    const pivot = pivotRow[column];
    for (let below = top + 1; below < rows.length; below++) {
      const row = rows[below];
      for (let j = column + 1; j < row.length; j++) {
        const minor = row[j] * pivot - row[column] * pivotRow[j];
        row[j] = top === 0 ? minor : minor / previous;
      }
    }
    previous = pivot;
    pivots.push(column);
  }
  return { pivots, parity };
}

function copy(matrix: Matrix): bigint[][] {
  return matrix.map((row) => row.slice());
}

export function determinant(matrix: Matrix): bigint {
  const size = matrix.length;
  if (size === 0) return 1n;
  if (size <= 4) return smallDeterminant(matrix);
  const rows = copy(matrix);
  const { pivots, parity } = eliminate(rows, size);
  return pivots.length < size ? 0n : parity * rows[size - 1][size - 1];
}

/** Expansion by minors needs no division, which is the dearest step at these sizes. */
function smallDeterminant([a, b, c, d]: Matrix): bigint {
  if (!b) return a[0];
  const upper = (i: number, j: number): bigint => a[i] * b[j] - a[j] * b[i];
  if (!c) return upper(0, 1);
  if (!d) return upper(0, 1) * c[2] - upper(0, 2) * c[1] + upper(1, 2) * c[0];
  const term = (i: number, j: number, k: number, l: number): bigint => upper(i, j) * (c[k] * d[l] - c[l] * d[k]);
  return (
    term(0, 1, 2, 3) - term(0, 2, 1, 3) + term(0, 3, 1, 2) + term(1, 2, 0, 3) - term(1, 3, 0, 2) + term(2, 3, 0, 1)
  );
}

/** The columns that, taken greedily from the left, are independent. Their number is the rank. */
export function pivotColumns(matrix: Matrix): number[] {
  return matrix.length === 0 ? [] : eliminate(copy(matrix), matrix[0].length).pivots;
}

/** For n rows of n − 1 entries: the vector c with det[matrix | x] = c · x for every last column x. */
export function cofactors(matrix: Matrix): bigint[] {
  const size = matrix.length;
  if (size <= 4) {
    return matrix.map((_, i) => {
      const minor = determinant(matrix.filter((_row, other) => other !== i));
      return (size - 1 - i) % 2 === 0 ? minor : -minor;
    });
  }
  const rows = matrix.map((row, i) => [...row, ...matrix.map((_, j) => (i === j ? 1n : 0n))]);
  const { pivots, parity } = eliminate(rows, size - 1);
  return rows[size - 1].slice(size - 1).map((value) => (pivots.length < size - 1 ? 0n : parity * value));
}

export function transpose(matrix: Matrix): bigint[][] {
  return (matrix[0] ?? []).map((_, j) => matrix.map((row) => row[j]));
}

/** The x with matrix · x = rightSide, as integers over one positive denominator; undefined if the matrix is singular. */
export function solve(
  matrix: Matrix,
  rightSide: readonly bigint[],
): { numerators: bigint[]; denominator: bigint } | undefined {
  const size = matrix.length;
  const rows = matrix.map((row, i) => [...row, rightSide[i]]);
  if (eliminate(rows, size).pivots.length < size) return undefined;
  const last = size === 0 ? 1n : rows[size - 1][size - 1];
  const denominator = last < 0n ? -last : last;
  const numerators = new Array<bigint>(size);
  for (let i = size - 1; i >= 0; i--) {
    let sum = rows[i][size] * denominator;
    for (let j = i + 1; j < size; j++) sum -= rows[i][j] * numerators[j];
    numerators[i] = sum / rows[i][i];
  }
  return { numerators, denominator };
}
