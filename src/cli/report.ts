/** To two decimal places, as the papers give their figures. */
export function toPlaces(figure: number | null, places = 2): number | null {
  return figure === null ? null : Number(figure.toFixed(places));
}

/** A name and a figure on each line, in two columns. */
export function figureLines(figures: readonly (readonly [string, number | null])[]): string {
  const width = Math.max(...figures.map(([name]) => name.length));
  return figures
    .map(
      ([name, figure]) => `${name.padEnd(width)}  ${(figure?.toFixed(2) ?? 'n/a').padStart(6)}\n`,
    )
    .join('');
}
