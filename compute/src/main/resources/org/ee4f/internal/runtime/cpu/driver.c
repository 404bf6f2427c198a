/* Calls of one kernel come in runs, and a loop over them is quicker than the switch. */
#define KERNEL_CASE(number, kernel, count) \
  case number: \
    do { kernel(KERNEL_ARGUMENTS); operands += count + 1; } while (operands[-1] == number); \
    operands--; \
    break;

/* The type `kernels` of runtime.c. */
void ee4f_kernels(char *workspace, const uint32_t *operands, const double *data) {
  for (;;) {
    switch (*operands++) {
      KERNEL_CASES
      default: return;
    }
  }
}
