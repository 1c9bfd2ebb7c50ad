/** The proportions of the block diagram, in the units of WORD_SIZE. */
export const BRICK = { width: 16, height: 13, letter: 9.5, overlap: 1 } as const;
/** How far a brick stands out from its box. */
export const STUD = BRICK.height - BRICK.overlap;
/** A brick keeps clear of its box's rounded corners. */
export const BRICK_INSET = 3;

export const BOX_PADDING = { x: 7, y: 2 } as const;
export const JUNCTION_PADDING = { x: 9, y: 7 } as const;

/** From the top of a block's upper brick to its words, or to what a junction holds. */
export const LEAD = STUD + BOX_PADDING.y;
export const INSET = STUD + JUNCTION_PADDING.y;

export const WORD_SPACE = 5;
export const PUNCTUATION_SPACE = 3;
export const BOX_SPACE = 9;

/** How far a link keeps from a box that it goes round. Under half of any space between boxes. */
export const CLEARANCE = 4;
