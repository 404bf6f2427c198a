#define KERNEL_CASE(number, kernel, count) case number: kernel(KERNEL_ARGUMENTS); operands += count; break;

/* A block computes a group of points. Its WIDTH threads in a row hold different points, and its
   WORKERS rows make different calls. The workspace is indexed [group][slot][column].

   The table starts with the numbers of stages, inputs, outputs, slots and shared slots. Then come
   where each worker's calls start, the operands of the outputs, and the calls: each a kernel's
   number and its operands, with -1 at the end of a stage. A number that no kernel has lets a worker
   sit out a turn, so that it stays in step with its warp.

   Number i of point p is at first + i * number_step + p * point_step in `inputs` and `outputs`.
   Where number_step is 0, the column of number i starts at an entry of `places` instead: that holds
   the number of inputs, the starts of their columns, and those of the outputs. `data` is the table
   of look-ups. */
ENTRY void ee4f_run(GLOBAL const int *table, GLOBAL const slot *shared_slots, GLOBAL slot *workspace,
                    GLOBAL const double *inputs, int first_input, int input_number_step,
                    int input_point_step, GLOBAL double *outputs, int first_output,
                    int output_number_step, int output_point_step, GLOBAL const int *places,
                    GLOBAL const double *data) {
  int stages = table[0], input_count = table[1], output_count = table[2];
  GLOBAL slot *own = workspace + (size_t)GROUP * table[3] * WIDTH + COLUMN;
  GLOBAL const slot *shared_end = shared_slots + table[4];
  GLOBAL const int *operands = table + table[5 + WORKER];
  size_t point = ((size_t)GROUP * WIDTH + COLUMN) * LANES;

  for (int i = WORKER; i < input_count; i += WORKERS) {
    size_t column = input_number_step ? (size_t)i * input_number_step : places[1 + i];
    CELL(own + i * WIDTH) = SLOT_OF(READ(inputs + first_input + column + point * input_point_step));
  }
  BARRIER;
  for (int stage = 0; stage < stages; stage++) {
    for (int number = WORD(operands++); number >= 0; number = WORD(operands++)) {
      switch (number) {
        KERNEL_CASES
      }
    }
    BARRIER;
  }
  for (int i = WORKER; i < output_count; i += WORKERS) {
    slot result = SLOT_AT(table[5 + WORKERS + i]);
    size_t column = output_number_step ? (size_t)i * output_number_step : places[1 + places[0] + i];
    WRITE(outputs + first_output + column + point * output_point_step, ROUNDED(result));
  }
}
