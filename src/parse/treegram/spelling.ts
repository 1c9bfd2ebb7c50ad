/** The paper's CAP+UNKNOWN+SUFF, which stands for a rare word. No real word holds a space. */
export function unknownClass(word: string): string {
  const capital = /^\p{Lu}/u.test(word) ? 1 : 0;
  const suffix = /(?:ing|ed|ly|ion|er|est|al|ity|ive|ic|ous|ble|ss|s|y|\d)$/.exec(word)?.[0] ?? '';
  return `${capital} UNKNOWN ${suffix.replace(/\d/, '0')}`;
}
