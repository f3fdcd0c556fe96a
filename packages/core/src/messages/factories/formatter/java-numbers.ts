// A JavaScript number stands for the first of Java's int, long and double that holds it.

export const isInt = (value: number): boolean => (value | 0) === value;

export const isLong = (value: number): boolean => Number.isInteger(value) && value >= -(2 ** 63) && value < 2 ** 63;

/** The 64 bits of a double. */
export const bitsOf = (value: number): bigint => new BigUint64Array(Float64Array.of(value).buffer)[0]!;
