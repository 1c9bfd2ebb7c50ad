// Sets of small integers, held as bits.

export function has(bits: number, member: number): boolean {
  return (bits & (1 << member)) !== 0;
}

/** The set of those integers below `size` that pass the test, as bits. */
export function bitsWhere(size: number, test: (member: number) => boolean): number {
  let bits = 0;
  for (let member = 0; member < size; member++) if (test(member)) bits |= 1 << member;
  return bits;
}

export function membersOf(bits: number): number[] {
  const members: number[] = [];
  for (let i = 0; bits >> i !== 0; i++) if ((bits >> i) & 1) members.push(i);
  return members;
}
