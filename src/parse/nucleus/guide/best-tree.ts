/**
 * The heads of the projective tree whose links have the highest total (Eisner 1996). `score` is
 * asked about the head -1 for the root.
 */
export function bestTree(n: number, score: (head: number, dependent: number) => number): number[] {
  // At [h * n + e], as in `linkMarginals`: the best score, and the position that gives it.
  const [whole, linked] = [new Float64Array(n * n), new Float64Array(n * n)];
  const [lastChild, split] = [new Int32Array(n * n), new Int32Array(n * n)];
  const best = (from: number, to: number, value: (k: number) => number): [number, number] => {
    let at = from;
    for (let k = from + 1; k <= to; k++) if (value(k) > value(at)) at = k;
    return [value(at), at];
  };
  for (let width = 1; width < n; width++)
    for (let i = 0, j = width; j < n; i++, j++) {
      const [right, left] = [i * n + j, j * n + i];
      const [halves, middle] = best(i, j - 1, (k) => whole[i * n + k] + whole[j * n + k + 1]);
      [linked[right], linked[left]] = [halves + score(i, j), halves + score(j, i)];
      split[right] = split[left] = middle;
      [whole[right], lastChild[right]] = best(
        i + 1,
        j,
        (k) => linked[i * n + k] + whole[k * n + j],
      );
      [whole[left], lastChild[left]] = best(i, j - 1, (k) => linked[j * n + k] + whole[k * n + i]);
    }

  const heads = new Array<number>(n).fill(-1);
  const follow = (head: number, end: number): void => {
    if (head === end) return;
    const child = lastChild[head * n + end];
    const middle = split[head * n + child];
    heads[child] = head;
    follow(Math.min(head, child), middle);
    follow(Math.max(head, child), middle + 1);
    follow(child, end);
  };
  const [, root] = best(0, n - 1, (r) => score(-1, r) + whole[r * n] + whole[r * n + n - 1]);
  follow(root, 0);
  follow(root, n - 1);
  return heads;
}
