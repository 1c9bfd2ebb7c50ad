import type { Tds } from '../../tds/tds.ts';
export interface Suggestion {
  block: number;
  probability: number;
}
export async function likelyGovernors(_t: Tds, _b: number): Promise<Suggestion[]> {
  return [];
}
