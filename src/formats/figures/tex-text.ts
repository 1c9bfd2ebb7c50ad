/** What Latin Modern has under pdfLaTeX and LuaLaTeX alike, with no further package. */
const SETTABLE = /^(?:(?![ĦħĸĿŀŉŦŧſ\u00ad])[ -~\u00a0-\u017f–—‘’“”„…†‡•€™−])*$/;

const COMMANDS = new Map([
  ['\\', 'textbackslash'],
  ['^', 'textasciicircum'],
  ['~', 'textasciitilde'],
  ['"', 'textquotedbl'],
  ["'", 'textquotesingle'],
  ['`', 'textasciigrave'],
  ['<', 'textless'],
  ['>', 'textgreater'],
  ['|', 'textbar'],
  ['−', 'textminus'],
]);

export function isSettable(text: string): boolean {
  return SETTABLE.test(text);
}

/** Text as TeX must be given it to print it letter for letter. */
export function escapeTex(text: string): string {
  return (
    text
      .replace(/[\\^~"'`<>|−{}$&#%_]/g, (sign) => {
        const command = COMMANDS.get(sign);
        return command ? `\\${command}{}` : `\\${sign}`;
      })
      // TeX would fuse these pairs into a dash, a quotation mark or an inverted mark.
      .replace(/[-,!?–‘’](?=[-,‘’]|\\textasciigrave)/g, '$&\\kern0pt ')
      .replace(/(\\text(?:less|greater))\{\}(?=\1)/g, '$1\\kern0pt ')
  );
}
