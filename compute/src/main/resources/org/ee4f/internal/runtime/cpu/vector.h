/* The type `real`: one number for each point of a block, in the widest vectors of this CPU. */
#include <stdint.h>
#include <string.h>

#if defined(__AVX512F__)
#define LANES 8
#elif defined(__AVX__)
#define LANES 4
#else
#define LANES 2
#endif

#define INLINE static inline __attribute__((always_inline))
#define OUTLINE static __attribute__((noinline, unused))

typedef double real __attribute__((vector_size(8 * LANES)));
typedef uint64_t bits __attribute__((vector_size(8 * LANES)));

INLINE real real_constant(double a) { return a - (real){0}; }

INLINE real real_multiply_add(real a, real b, real c) {
  for (int i = 0; i < LANES; i++) c[i] = __builtin_fma(a[i], b[i], c[i]);
  return c;
}
INLINE real real_sqrt(real a) {
  for (int i = 0; i < LANES; i++) a[i] = __builtin_sqrt(a[i]);
  return a;
}
INLINE real real_select_less(real a, real b, real c, real d) {
  bits less = (bits)(a < b);
  return (real)(((bits)c & less) | ((bits)d & ~less));
}

INLINE real real_multiply_subtract(real a, real b, real c) { return real_multiply_add(a, b, -c); }
INLINE real real_subtract_product(real a, real b, real c) { return real_multiply_add(-a, b, c); }
INLINE real real_abs(real a) { return (real)((bits)a & (UINT64_MAX >> 1)); }

/* A whole number n from 0 to 2^52 - 1 is the fraction field of 2^52 + n. */
INLINE real real_exponent(real a) {
  return (real)(((bits)real_abs(a) >> 52) | (bits)real_constant(0x1p52)) - (0x1p52 + 1023);
}
INLINE real real_power_of_two(real a) { return (real)((bits)(a + (0x1p52 + 1023)) << 52); }

INLINE real real_xor_fractions(real a, real b) { return (real)((bits)a ^ ((bits)b & (UINT64_MAX >> 12))); }
INLINE real real_table_entry(const double *data, real at) { return real_constant(data[(int)at[0]]); }
INLINE real real_table_gather(const double *data, real at) {
  for (int i = 0; i < LANES; i++) at[i] = data[(int)at[i]];
  return at;
}

INLINE real real_floor(real a) {
  for (int i = 0; i < LANES; i++) a[i] = __builtin_floor(a[i]);
  return a;
}
INLINE int real_any_positive(real a) {
  int any = 0;
  for (int i = 0; i < LANES; i++) any |= a[i] > 0;
  return any;
}
INLINE real real_table_row(const double *data, real start, real index) {
  const double *row = data + (int)start[0];
  bits n = (bits)(index + 0x1p52) & 31;
  for (int i = 0; i < LANES; i++) index[i] = row[n[i]];
  return index;
}

/* A kernel gets the workspace, its call's operands as byte offsets, and the table of look-ups. */
#define KERNEL_PARAMETERS char *restrict workspace, const uint32_t *restrict operands, const double *restrict data
#define KERNEL_ARGUMENTS workspace, operands, data
#define SLOT(i) (*(slot *)(workspace + operands[i]))
#define LOAD(i) SLOT(i)
#define STORE(i, value) SLOT(i) = (value)
