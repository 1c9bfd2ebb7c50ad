export function useDoubtfulBlocks(): number[] {
  return [];
}
export async function listByDoubt(_d: string): Promise<void> {}
