// The XML as Sangati's TDS tool can read it, which is line by line, and not as XML: see docs/formats.md.
import { escapeWord } from '../tree/brackets.ts';
import type { Writer } from './writer.ts';
import { writeBoxes, xmlWriter } from './xml-writer.ts';

/** The tool passes over an empty sentence, and would pair those after it wrongly. */
const FAILED = `<StandardBox OrigNodeLabel="X" OrigCat="2" DerivedCat="2" >
\t<FullWords>
\t\t<FullWord Word="_" PosLabel="NN" Position="0" />
\t</FullWords>
</StandardBox>
`;

const CHARACTERS: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"' };

/** It knows no entities, and ends a value at white space, of which Java counts U+0085. */
function plain(value: string): string {
  return escapeWord(value).replace(/&#?(\w+);|\u0085/g, (_, name) => CHARACTERS[name] ?? '_');
}

export const sangatiWriter: Writer = {
  ...xmlWriter,
  sentence({ tds }, index) {
    // It takes an indented root for a junction.
    const boxes = tds ? writeBoxes(tds).replaceAll('\n\t', '\n').slice(1) : FAILED;
    return `<TDS id="tds_${index + 1}" >\n${boxes.replace(/"[^"]*"/g, plain)}</TDS>\n`;
  },
};
