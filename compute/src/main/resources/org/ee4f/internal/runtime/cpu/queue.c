typedef void program(void *slots, const void *table, const int *places, double *data, int points);

/* A program with the arguments of its ee4f_run or, without one, a chore with its words. */
typedef struct { int64_t entry, slots, table, words, threads, rows, value; } command;

void ee4f_drain(double *sheet, const command *queue, int length) {
  for (const command *c = queue; c < queue + length; c++) {
    if (c->entry) {
      ((program *)c->entry)((void *)c->slots, (const void *)c->table, (const int *)c->words, sheet, c->rows);
    } else {
      run_threads(sheet, (const int *)c->words, 0, c->threads, c->rows, c->value);
    }
  }
}
