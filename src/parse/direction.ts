/** The side of its head on which a dependent stands. */
export type Direction = 'left' | 'right';
