import type { ComponentProps, JSX } from 'react';
import type { Colour, Figure } from '../../diagram/figure.ts';
import { paletteOf, pointsPerUnit, type PrintOptions } from '../../diagram/palette.ts';
import { POINTS_PER_INCH } from '../../diagram/raster.ts';
import { FigureView } from '../diagram/FigureView.tsx';
import { variableOf } from '../diagram/variables.ts';

const CSS_PIXELS_PER_INCH = 96;

interface Props extends ComponentProps<'div'> {
  readonly sheets: readonly Figure[];
  readonly options: PrintOptions;
}

/** Figures at their size and in their colours in print, whatever the page's theme. */
export function OnPaper({ sheets, options, ...rest }: Props): JSX.Element {
  const colours = Object.entries(paletteOf(options));
  const style = Object.fromEntries(
    colours.map(([name, value]) => [variableOf(name as Colour), value]),
  );
  const scale = (pointsPerUnit(options) * CSS_PIXELS_PER_INCH) / POINTS_PER_INCH;
  return (
    <div style={style} {...rest}>
      {sheets.map((figure, i) => (
        <FigureView key={i} figure={figure} scale={scale} label={`Preview: ${figure.title}`} />
      ))}
    </div>
  );
}
