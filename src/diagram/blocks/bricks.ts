import type { Block } from '../../tds/tds.ts';
import type { Box, Shape } from '../figure.ts';
import { FUNCTION_SIZE } from '../functions.ts';
import { bottom } from '../geometry.ts';
import { label } from '../shapes.ts';
import { textWidth } from '../text.ts';
import { BRICK, STUD } from './measures.ts';

const NAME_PADDING = 5;

/** The upper brick grows to hold the name of the block's function. Its box must be as wide. */
export function brickWidth(name: string): number {
  return BRICK.width + (name ? Math.ceil(textWidth(name, FUNCTION_SIZE)) + NAME_PADDING : 0);
}

export function brickShapes(block: Block, b: number, box: Box, anchor: number, name = ''): Shape[] {
  return (['derived', 'original'] as const).flatMap((brick): Shape[] => {
    const category = block[brick];
    const text = brick === 'derived' ? name : '';
    const [width, { height }] = [brickWidth(text), BRICK];
    const x = anchor - width / 2;
    const y = brick === 'derived' ? box.y - STUD : bottom(box) - BRICK.overlap;
    const [fill, subject] = [`on-${category}`, { block: b, brick }] as const;
    // Half the height of a capital, less for the J, which descends in this face.
    const baseline = y + height / 2 + (category === 'J' ? 0.25 : 0.36) * BRICK.letter;
    const type = { size: BRICK.letter, fill, style: 'bold' } as const;
    const middle = anchor + (BRICK.width - NAME_PADDING) / 2;
    return [
      { kind: 'rect', x, y, width, height, radius: 2.5, fill: category, ...subject },
      label(category, [x + BRICK.width / 2, baseline], type, subject),
      ...(text ? [label(text, [middle, y + 9.9], { size: FUNCTION_SIZE, fill }, subject)] : []),
    ];
  });
}
