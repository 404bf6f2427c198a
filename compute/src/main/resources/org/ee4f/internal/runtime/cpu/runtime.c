
/* The number of the InstructionSet that machine code may use, or -1. */
int ee4f_instruction_set(void) {
#if defined(__AVX512F__) && defined(__AVX512DQ__)
  return 1;
#elif defined(__AVX2__) && defined(__FMA__) && !defined(__AVX512F__)
  return 0;
#else
  return -1;
#endif
}

int ee4f_lanes(void) { return LANES; }

/* Returns a copy of machine code that may run and cannot be written, or NULL. */
void *ee4f_map(const char *code, int length) {
  void *copy = mmap(NULL, length, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
  if (copy == MAP_FAILED) return NULL;
  memcpy(copy, code, length);
  return mprotect(copy, length, PROT_READ | PROT_EXEC) == 0 ? copy : NULL;
}

/* Fills the shared slots, of one or two parts each, from pairs of a high and a low part. */
void ee4f_share(real *slots, int parts, const double *values, int count) {
  for (int i = 0; i < count * parts; i++) slots[i] = real_constant(values[i * 2 / parts]);
}

/* Makes the calls of a table for one block of points. A number that no kernel has ends the table. */
typedef void kernels(real *slots, const uint32_t *table, const double *data);

/* Computes whole blocks of points. `places` holds the parts of a slot, the first input slot, the
   numbers of inputs and outputs, where each of their columns starts in `data`, and the slots of
   the outputs. */
void ee4f_run(kernels *calls, real *slots, const uint32_t *table, const int32_t *places, double *data, int points) {
  int parts = places[0], inputs = places[2], outputs = places[3];
  const int32_t *from = places + 4, *to = from + inputs, *output_slots = to + outputs;
  real *first_input = slots + parts * places[1];
  for (double *block = data; block < data + points; block += LANES) {
#pragma GCC unroll 4
    for (int i = 0; i < inputs; i++) memcpy(first_input + parts * i, block + from[i], sizeof(real));
    for (int i = 0; parts == 2 && i < inputs; i++) first_input[2 * i + 1] = real_constant(0);
    calls(slots, table, data);
#pragma GCC unroll 2
    for (int i = 0; i < outputs; i++) memcpy(block + to[i], slots + parts * output_slots[i], sizeof(real));
  }
}

/* The arguments of ee4f_run or, without kernels, a chore with its words. */
typedef struct { int64_t calls, slots, table, words, threads, rows, value; } command;

void ee4f_drain(double *sheet, const command *queue, int length) {
  for (const command *c = queue; c < queue + length; c++) {
    if (c->calls) {
      ee4f_run((kernels *)c->calls, (real *)c->slots, (const uint32_t *)c->table, (const int *)c->words, sheet, c->rows);
    } else {
      run_threads(sheet, (const int *)c->words, 0, c->threads, c->rows, c->value);
    }
  }
}
