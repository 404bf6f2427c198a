/* Each thread of the device stands for `span` threads of the chore. */
ENTRY void ee4f_run(GLOBAL double *sheet, GLOBAL const int *words, int threads, int span, int rows, int value) {
  int first = (GROUP * WIDTH + COLUMN) * span;
  run_threads(sheet, words, first, first + span < threads ? first + span : threads, rows, value);
}
