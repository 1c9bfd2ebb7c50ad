// What follows a token, in MISC: `SpaceAfter=No`, or UDPipe's `SpacesAfter=\s\n`.

const NO_SPACE = 'SpaceAfter=No';
const SPACES = 'SpacesAfter=';
const ESCAPES = new Map([
  [' ', '\\s'],
  ['\t', '\\t'],
  ['\r', '\\r'],
  ['\n', '\\n'],
]);

/** Undefined for one space. */
export function readSpace(misc = ''): string | undefined {
  if (!misc.includes('Space')) return undefined;
  const fields = misc.split('|');
  if (fields.includes(NO_SPACE)) return '';
  let space = fields.find((field) => field.startsWith(SPACES))?.slice(SPACES.length) ?? '';
  for (const [character, escape] of ESCAPES) space = space.replaceAll(escape, character);
  space = space.replace(/\\u([\da-f]{4})/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));
  return space !== ' ' && /^\s+$/.test(space) ? space : undefined;
}

function escaped(character: string): string {
  const code = character.charCodeAt(0).toString(16).toUpperCase();
  return ESCAPES.get(character) ?? `\\u${code.padStart(4, '0')}`;
}

/** The MISC column, changed only if it tells of another space than this. */
export function withSpace(misc: string | undefined, space = ' '): string | undefined {
  if ((readSpace(misc) ?? ' ') === space) return misc;
  const fields = misc?.split('|').filter((field) => !/^Spaces?After=/.test(field)) ?? [];
  if (space === '') fields.push(NO_SPACE);
  else if (space !== ' ') fields.push(SPACES + [...space].map(escaped).join(''));
  return fields.join('|') || undefined;
}
