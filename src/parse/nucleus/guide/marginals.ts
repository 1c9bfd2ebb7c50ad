/**
 * The probability of each link, over all projective trees with one root whose weight is the product
 * of their links': the inside pass of Eisner (1996), and its gradient.
 *
 * Both matrices hold the link from head h to dependent d at `(h + 1) * n + d`, and h = -1 is the
 * root. `weights` are not logarithms; scale each dependent's best to 1, and sums stay in range.
 */
export function linkMarginals(weights: Float64Array, n: number): Float64Array {
  // At [h * n + e]: `whole` is h with all its dependents as far as e, and `linked` is the words
  // from h to e with a link from h to e.
  const whole = new Float64Array(n * n);
  const linked = new Float64Array(n * n);
  for (let i = 0; i < n; i++) whole[i * n + i] = 1;
  for (let width = 1; width < n; width++)
    for (let i = 0, j = width; j < n; i++, j++) {
      let halves = 0;
      let rightwards = 0;
      let leftwards = 0;
      for (let k = i; k < j; k++) halves += whole[i * n + k] * whole[j * n + k + 1];
      linked[i * n + j] = halves * weights[(i + 1) * n + j];
      linked[j * n + i] = halves * weights[(j + 1) * n + i];
      for (let k = i; k < j; k++) {
        rightwards += linked[i * n + k + 1] * whole[(k + 1) * n + j];
        leftwards += linked[j * n + k] * whole[k * n + i];
      }
      whole[i * n + j] = rightwards;
      whole[j * n + i] = leftwards;
    }

  const marginals = new Float64Array(weights.length);
  const outsideWhole = new Float64Array(n * n);
  const outsideLinked = new Float64Array(n * n);
  let total = 0;
  for (let r = 0; r < n; r++) total += weights[r] * whole[r * n] * whole[r * n + n - 1];
  if (total === 0) return marginals;
  for (let r = 0; r < n; r++) {
    marginals[r] = (weights[r] * whole[r * n] * whole[r * n + n - 1]) / total;
    outsideWhole[r * n] += (weights[r] * whole[r * n + n - 1]) / total;
    outsideWhole[r * n + n - 1] += (weights[r] * whole[r * n]) / total;
  }
  for (let width = n - 1; width > 0; width--)
    for (let i = 0, j = width; j < n; i++, j++) {
      const [rightwards, leftwards] = [outsideWhole[i * n + j], outsideWhole[j * n + i]];
      for (let k = i; k < j; k++) {
        outsideLinked[i * n + k + 1] += rightwards * whole[(k + 1) * n + j];
        outsideWhole[(k + 1) * n + j] += rightwards * linked[i * n + k + 1];
        outsideLinked[j * n + k] += leftwards * whole[k * n + i];
        outsideWhole[k * n + i] += leftwards * linked[j * n + k];
      }
      marginals[(i + 1) * n + j] = outsideLinked[i * n + j] * linked[i * n + j];
      marginals[(j + 1) * n + i] = outsideLinked[j * n + i] * linked[j * n + i];
      const halves =
        outsideLinked[i * n + j] * weights[(i + 1) * n + j] +
        outsideLinked[j * n + i] * weights[(j + 1) * n + i];
      for (let k = i; k < j; k++) {
        outsideWhole[i * n + k] += halves * whole[j * n + k + 1];
        outsideWhole[j * n + k + 1] += halves * whole[i * n + k];
      }
    }
  return marginals;
}
