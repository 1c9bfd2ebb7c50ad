// Names a key press the same on every keyboard: by what it types if that is a Latin letter or a sign
// that commands use, and otherwise by what its place types on a US keyboard.

const SIGNS = /^[-+=/?[\]0-9]$/;

/** What these places type, without Shift and with it. */
const PLACES: Readonly<Partial<Record<string, string>>> = {
  BracketLeft: '[',
  BracketRight: ']',
  Minus: '-',
  Equal: '=+',
  Slash: '/?',
};

/** Dvorak, AZERTY and Colemak have these signs in letters' places, and those letters elsewhere. */
const DISPLACING: Readonly<Partial<Record<string, string>>> = {
  KeyQ: '\'"',
  KeyW: ',<',
  KeyE: '.>',
  KeyZ: ';:',
  KeyM: ',?',
  KeyP: ';:',
};

function nameOf({ key, code, shiftKey, altKey }: KeyboardEvent, altGraph: boolean): string {
  // An input method, or an accent that waits for its letter.
  const isUntold = /^(Process|Dead|Unidentified|)$/.test(key);
  if (/^[a-z]$/i.test(key)) return key.toUpperCase();
  if (altGraph || (/^\w\w+$/.test(key) && !isUntold) || DISPLACING[code]?.includes(key)) return key;
  if (/^Key.$/.test(code) && !(altKey && SIGNS.test(key))) return code.slice(-1);
  if (SIGNS.test(key) || altKey) return key;
  if (key === ' ' || code === 'Space') return 'Space';
  const place = /^(?:Digit|Numpad)(\d)$/.exec(code)?.[1] ?? PLACES[code];
  if (place === undefined) return isUntold ? code : key;
  // A French keyboard has its digits under Shift, and an Indian one may have its own there.
  return place.at(shiftKey && !/\p{Nd}/u.test(key) ? 1 : 0) ?? key;
}

/** The event as `Command.keys` would name it. */
export function shortcutOf(event: KeyboardEvent): string {
  // Windows reports AltGr, which types brackets on many keyboards, as Ctrl and Alt.
  const both = event.ctrlKey && event.altKey;
  const name = nameOf(event, both || event.getModifierState('AltGraph'));
  const named = /^[A-Z]/.test(name);
  const modifiers = [
    ((event.ctrlKey && !both) || event.metaKey) && 'Mod',
    named && event.altKey && 'Alt',
    named && event.shiftKey && 'Shift',
  ];
  return [...modifiers.filter(Boolean), name].join('+');
}
