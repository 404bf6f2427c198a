int ee4f_lanes(void) { return LANES; }

/* Fills the shared slots from pairs of a high and a low part. */
void ee4f_share(slot *slots, const double *values, int count) {
  for (int i = 0; i < count; i++) slots[i] = SLOT_CONSTANT(values[2 * i], values[2 * i + 1]);
}

/* Calls of one kernel come in runs, and a loop over them is quicker than the switch. A number that
   no kernel has follows the table. */
#define KERNEL_CASE(number, kernel, count) \
  case number: \
    do { kernel(KERNEL_ARGUMENTS); operands += count + 1; } while (operands[-1] == number); \
    operands--; \
    break;

/* Computes whole blocks of points. `places` holds the length of the table of calls, the first input
   slot, the numbers of inputs and outputs, where each of their columns starts in `data`, and the
   slots of the outputs. */
void ee4f_run(slot *slots, const uint32_t *table, const int32_t *places, double *data, int points) {
  char *workspace = (char *)slots;
  const uint32_t *end = table + places[0];
  int first_input = places[1], inputs = places[2], outputs = places[3];
  const int32_t *from = places + 4, *to = from + inputs, *output_slots = to + outputs;
  for (int point = 0; point < points; point += LANES) {
    for (int i = 0; i < inputs; i++) {
      real value;
      memcpy(&value, data + from[i] + point, sizeof value);
      slots[first_input + i] = SLOT_OF(value);
    }
    for (const uint32_t *operands = table; operands < end;) {
      switch (*operands++) {
        KERNEL_CASES
        default: __builtin_unreachable();
      }
    }
    for (int i = 0; i < outputs; i++) {
      memcpy(data + to[i] + point, &ROUNDED(slots[output_slots[i]]), sizeof(real));
    }
  }
}
