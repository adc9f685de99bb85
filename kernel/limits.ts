/** Coordinates in one row. */
export const MAX_ROW_LENGTH = 4096;

/** Digits in a decimal, or in either term of a fraction given as text. */
export const MAX_DIGITS = 10_000;

/** The size of a decimal exponent. */
export const MAX_EXPONENT = 10_000;
