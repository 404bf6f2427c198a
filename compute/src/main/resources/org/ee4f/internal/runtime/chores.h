/* The chores of a sheet `m`. `w` holds a chore's words after its kind, `t` is the number of the
   thread, and `value` is an argument that may change from launch to launch. */
#define CHORE(name) INLINE void name(GLOBAL double *m, GLOBAL const int *w, int t, int rows, int value)
#define TILE_END(tile) ((tile + 1) * TILE < rows ? (tile + 1) * TILE : rows)

/* Words: a column. A thread for each row gives it the number value + row. */
CHORE(number) { m[w[0] + t] = (double)value + t; }

/* Words: flags, counts. A thread for each tile counts its positive flags. */
CHORE(count) {
  int found = 0;
  for (int row = t * TILE; row < TILE_END(t); row++) found += m[w[0] + row] > 0;
  m[w[1] + t] = found;
}

/* Words: flags, counts, list, length. A thread for each tile lists its rows with a positive flag. */
CHORE(list) {
  int at = 0;
  for (int tile = 0; tile < t; tile++) at += (int)m[w[1] + tile];
  for (int row = t * TILE; row < TILE_END(t); row++) {
    if (m[w[0] + row] > 0) m[w[2] + at++] = row;
  }
  if (TILE_END(t) == rows) m[w[3]] = at;
}

/* Words: list, packed, n, and n columns. A thread for each listed row copies it to or from the
   packed columns, which lie `value` apart. */
CHORE(gather) {
  int row = (int)m[w[0] + t];
  for (int i = 0; i < w[2]; i++) m[w[1] + i * value + t] = m[w[3 + i] + row];
}
CHORE(scatter) {
  int row = (int)m[w[0] + t];
  for (int i = 0; i < w[2]; i++) m[w[3 + i] + row] = m[w[1] + i * value + t];
}

/* Words: the tiles' sums, the slots of a tile; for each tally its first slot, its size, and the
   first and last word of its addends; each addend's index, value and factor, or -1. A thread for
   each tally and tile adds addend after addend, row after row. `value` is the number of tiles. */
CHORE(add) {
  int tile = t % value, end = TILE_END(tile);
  GLOBAL const int *tally = w + 2 + 4 * (t / value);
  GLOBAL double *sums = m + w[0] + tile * w[1] + tally[0];
  int size = tally[1];
  for (int slot = 0; slot < size; slot++) sums[slot] = 0;
  for (GLOBAL const int *addend = w + tally[2]; addend < w + tally[3]; addend += 3) {
    GLOBAL const double *index = m + addend[0], *values = m + addend[1], *factors = m + addend[2];
    if (addend[0] >= 0) {
      for (int row = tile * TILE; row < end; row++) {
        if (index[row] >= 0 && index[row] < size) sums[(int)index[row]] += values[row];
      }
    } else {
      double sum = sums[0];
      if (addend[2] >= 0) for (int row = tile * TILE; row < end; row++) sum += values[row] * factors[row];
      else for (int row = tile * TILE; row < end; row++) sum += values[row];
      sums[0] = sum;
    }
  }
}

/* Words: the tiles' sums, the slots of a tile, totals. A thread for each slot adds tile after tile
   to the total, or to 0 if `value` is 0. */
CHORE(total) {
  double sum = value ? m[w[2] + t] : 0;
  for (int tile = 0; tile * TILE < rows; tile++) sum += m[w[0] + tile * w[1] + t];
  m[w[2] + t] = sum;
}

#define THREADS(chore) for (int t = first; t < last; t++) chore(m, words + 1, t, rows, value); break

INLINE void run_threads(GLOBAL double *m, GLOBAL const int *words, int first, int last, int rows, int value) {
  switch (words[0]) {
    case NUMBER: THREADS(number);
    case COUNT: THREADS(count);
    case LIST: THREADS(list);
    case GATHER: THREADS(gather);
    case SCATTER: THREADS(scatter);
    case ADD: THREADS(add);
    case TOTAL: THREADS(total);
  }
}

