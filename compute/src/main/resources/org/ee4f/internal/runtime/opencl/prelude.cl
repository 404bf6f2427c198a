/* The kernels come with their products fused, and any further fusing would break double-double. */
#pragma OPENCL EXTENSION cl_khr_fp64 : enable
#pragma OPENCL FP_CONTRACT OFF

#define INLINE static inline __attribute__((always_inline))
#define OUTLINE static __attribute__((noinline))
#define GLOBAL __global
#define GROUP get_group_id(0)
#define CELL(address) (*(address))
#define WORD(address) (*(address))

#ifdef LANES
/* For a CPU: a group is one work item, with a vector of LANES points. */
#define JOINED(name, lanes) name##lanes
#define OF_LENGTH(name, lanes) JOINED(name, lanes)
#define VECTOR(name) OF_LENGTH(name, LANES)
#define ENTRY __kernel __attribute__((reqd_work_group_size(1, 1, 1)))
#define COLUMN 0
#define WIDTH 1
#define WORKER 0
#define WORKERS 1
#define BARRIER
#define READ(address) VECTOR(vload)(0, address)
#define WRITE(address, value) VECTOR(vstore)(value, 0, address)
#else
#define LANES 1
#define VECTOR(name) name
#define ENTRY __kernel
#define COLUMN get_local_id(0)
#define WIDTH get_local_size(0)
#define WORKER get_local_id(1)
#define WORKERS get_local_size(1)
#define BARRIER barrier(CLK_GLOBAL_MEM_FENCE)
#define READ(address) (*(address))
#define WRITE(address, value) *(address) = (value)
#endif

typedef VECTOR(double) real;
#define BITS(a) VECTOR(as_ulong)(a)
#define FROM_BITS(a) VECTOR(as_double)(a)

INLINE real real_constant(double a) { return (real)(a); }
INLINE real real_multiply_add(real a, real b, real c) { return fma(a, b, c); }
INLINE real real_multiply_subtract(real a, real b, real c) { return fma(a, b, -c); }
INLINE real real_subtract_product(real a, real b, real c) { return fma(-a, b, c); }
INLINE real real_sqrt(real a) { return sqrt(a); }
INLINE real real_abs(real a) { return fabs(a); }
INLINE real real_select_less(real a, real b, real c, real d) { return a < b ? c : d; }

/* A whole number n from 0 to 2^52 - 1 is the fraction field of 2^52 + n. */
INLINE real real_exponent(real a) {
  return FROM_BITS((BITS(fabs(a)) >> 52) | BITS(real_constant(0x1p52))) - (0x1p52 + 1023);
}
INLINE real real_power_of_two(real a) { return FROM_BITS(BITS(a + (0x1p52 + 1023)) << 52); }

INLINE real real_floor(real a) { return floor(a); }
INLINE real real_xor_fractions(real a, real b) { return FROM_BITS(BITS(a) ^ (BITS(b) & (ULONG_MAX >> 12))); }

#if LANES > 1
#define FIRST(a) (a).s0
INLINE int real_any_positive(real a) { return any(a > 0); }
INLINE real real_table_gather(GLOBAL const double *data, real at) {
  double lanes[LANES];
  WRITE(lanes, at);
  for (int i = 0; i < LANES; i++) lanes[i] = data[(int)lanes[i]];
  return READ(lanes);
}
#else
#define FIRST(a) (a)
INLINE int real_any_positive(real a) { return a > 0; }
INLINE real real_table_gather(GLOBAL const double *data, real at) { return data[(int)at]; }
#endif
INLINE real real_table_entry(GLOBAL const double *data, real at) { return real_constant(data[(int)FIRST(at)]); }
INLINE real real_table_row(GLOBAL const double *data, real start, real index) {
  real within = FROM_BITS((BITS(index + 0x1p52) & 31) | BITS(real_constant(0x1p52))) - 0x1p52;
  return real_table_gather(data + (int)FIRST(start), within);
}
