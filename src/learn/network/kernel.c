// The loops in which the network spends its time, compiled to WebAssembly's vector instructions.
// Matrices lie row by row, and have a multiple of 8 columns. After a change: npm run build:kernel.

#define EXPORT __attribute__((visibility("default")))
#define INLINE static inline __attribute__((always_inline))
#define EACH(i, count) for (int i = 0; i < (count); i++)
#define UNROLLED _Pragma("clang loop unroll(full)")

// Adds a tile of A · B to C. Its sums stay in the vector registers.
#define TILE(lanes, height, width)                                                     \
  {                                                                                    \
    typedef float vector __attribute__((vector_size(4 * lanes), aligned(4)));          \
    vector sums[height][width] = {0};                                                  \
    EACH(step, steps) {                                                                \
      const vector *factors = (const vector *)(b + step * columns + column);           \
      UNROLLED EACH(i, height) UNROLLED EACH(j, width)                                 \
        sums[i][j] += a[(row + i) * aStride + step * aStep] * factors[j];              \
    }                                                                                  \
    UNROLLED EACH(i, height) UNROLLED EACH(j, width)                                   \
      ((vector *)(c + (row + i) * columns + column))[j] += sums[i][j];                 \
  }

// Covers the rows from `from` to `to` with such tiles, as far to the right as they fit.
#define TILES(lanes, height, width, from, to)                                          \
  for (; column + lanes * width <= columns; column += lanes * width)                   \
    for (int row = from; row < to; row += height) TILE(lanes, height, width)

// C += A · B. A's rows are `aStride` apart and its columns `aStep`, so it may lie transposed.
EXPORT void addProduct(float *restrict c, const float *a, const float *b, int rows, int columns,
                       int steps, int aStride, int aStep) {
  int whole = rows - rows % 4, column = 0;
#ifdef __AVX512F__
  TILES(16, 4, 4, 0, whole)
  TILES(16, 4, 1, 0, whole)
#elif defined(__AVX2__)
  TILES(8, 4, 2, 0, whole)
#endif
  TILES(4, 4, 2, 0, whole)
  column = 0;
  TILES(4, 1, 6, whole, rows)
  TILES(4, 1, 2, whole, rows)
}

// Adds row `from[i]` of the source to row `to[i]` of the target, for each i.
EXPORT void addRows(float *restrict target, const int *to, const float *source, const int *from,
                    int count, int columns) {
  EACH(i, count) EACH(j, columns) target[to[i] * columns + j] += source[from[i] * columns + j];
}

EXPORT void transpose(float *restrict target, const float *source, int rows, int columns) {
  for (int start = 0; start < columns; start += 8)
    EACH(row, rows) EACH(j, 8) target[(start + j) * rows + row] = source[row * columns + start + j];
}

// Zeroes the numbers where the signs are not positive. They may be the same array.
EXPORT void rectify(float *numbers, const float *signs, int count) {
#pragma clang loop vectorize(assume_safety)
  EACH(i, count) {
    // Read whatever its sign, as a loop that reads on a condition gets no vector instructions.
    float number = numbers[i];
    numbers[i] = signs[i] > 0 ? number : 0;
  }
}

// Zeroes a share of the numbers, the same ones for the same seed, and scales the others up.
EXPORT void dropOut(float *numbers, int count, int seed, float rate) {
  int least = rate * (1 << 24);
  EACH(i, count) {
    unsigned hash = (i + (unsigned)seed) * 0x9e3779b1u;
    hash = (hash ^ hash >> 15) * 0x85ebca6bu;
    hash = (hash ^ hash >> 13) * 0xc2b2ae35u;
    numbers[i] *= (int)(hash >> 8) < least ? 0 : 1 / (1 - rate);
  }
}

// A Padé approximant, within 0.0001 of the hyperbolic tangent.
INLINE float squash(float x) {
  x = x > 4.97f ? 4.97f : x;
  x = x < -4.97f ? -4.97f : x;
  float s = x * x;
  return x * (135135 + s * (17325 + s * (378 + s))) / (135135 + s * (62370 + s * (3150 + s * 28)));
}

// One step of an LSTM. `gates` has four runs: the input, forget and output gates, and the content.
EXPORT void lstmForward(float *restrict gates, const float *oldCells, float *restrict cells,
                        float *restrict states, int size) {
  EACH(i, 3 * size) gates[i] = 0.5f + 0.5f * squash(0.5f * gates[i]);
  float *content = gates + 3 * size;
  EACH(i, size) content[i] = squash(content[i]);
  EACH(i, size) {
    cells[i] = gates[i] * content[i] + gates[size + i] * oldCells[i];
    states[i] = gates[2 * size + i] * squash(cells[i]);
  }
}

// `cellErrors` comes from the step after, and is left for the step before.
EXPORT void lstmBackward(const float *gates, const float *oldCells, const float *cells,
                         const float *stateErrors, float *restrict cellErrors,
                         float *restrict gateErrors, int size) {
#pragma clang loop vectorize(assume_safety)
  EACH(i, size) {
    float input = gates[i], forget = gates[size + i], output = gates[2 * size + i];
    float content = gates[3 * size + i], shown = squash(cells[i]);
    float error = cellErrors[i] + stateErrors[i] * output * (1 - shown * shown);
    gateErrors[i] = error * content * input * (1 - input);
    gateErrors[size + i] = error * oldCells[i] * forget * (1 - forget);
    gateErrors[2 * size + i] = stateErrors[i] * shown * output * (1 - output);
    gateErrors[3 * size + i] = error * input * (1 - content * content);
    cellErrors[i] = error * forget;
  }
}

// A step of Adam (Kingma and Ba 2015), which clears the gradient. `kept` is what decay leaves.
EXPORT void adam(float *restrict values, float *restrict gradient, float *restrict means,
                 float *restrict squares, int count, float rate, float kept) {
  EACH(i, count) {
    // The small constant keeps idle averages from decaying into slow subnormal numbers.
    float error = gradient[i] + 1e-12f;
    means[i] = 0.9f * means[i] + 0.1f * error;
    squares[i] = 0.99f * squares[i] + 0.01f * error * error;
    values[i] = kept * values[i] - rate * means[i] / (__builtin_sqrtf(squares[i]) + 1e-4f);
    gradient[i] = 0;
  }
}
