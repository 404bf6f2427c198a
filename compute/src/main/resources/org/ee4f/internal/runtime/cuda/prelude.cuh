/* Compile with --fmad=false: the kernels come with their products fused, and any further fusing
   would break double-double. */
#define INLINE static __device__ __forceinline__
#define OUTLINE static __device__ __noinline__
#define ENTRY extern "C" __global__ __launch_bounds__(256, 1)
#define GLOBAL

#define LANES 1
#define GROUP blockIdx.x
#define COLUMN threadIdx.x
#define WIDTH blockDim.x
#define WORKER threadIdx.y
#define WORKERS blockDim.y
#define BARRIER __syncthreads()

/* The alignment lets both halves of a double-double move in one instruction. */
template <class T> struct alignas(sizeof(T)) cell { T value; };
#define CELL(address) ((cell<slot> *)(address))->value
#define WORD(address) __ldg(address)
#define READ(address) (*(address))
#define WRITE(address, value) *(address) = (value)

#ifdef NEAR_BYTES
struct alignas(16) near_memory { char bytes[NEAR_BYTES]; };
static __shared__ near_memory near_slots;
#define NEAR_SLOTS ((slot *)&near_slots + COLUMN)
#endif

typedef double real;

INLINE real real_constant(double a) { return a; }
INLINE real real_multiply_add(real a, real b, real c) { return fma(a, b, c); }
INLINE real real_multiply_subtract(real a, real b, real c) { return fma(a, b, -c); }
INLINE real real_subtract_product(real a, real b, real c) { return fma(-a, b, c); }
INLINE real real_sqrt(real a) { return sqrt(a); }
INLINE real real_abs(real a) { return fabs(a); }
INLINE real real_select_less(real a, real b, real c, real d) { return a < b ? c : d; }
INLINE real real_exponent(real a) { return ((__double2hiint(a) >> 20) & 0x7ff) - 1023; }

/* A whole number n from 0 to 2^52 - 1 is the fraction field of 2^52 + n. */
INLINE real real_power_of_two(real a) {
  return __hiloint2double((unsigned)__double2loint(a + (4503599627370496.0 + 1023)) << 20, 0);
}

INLINE real real_floor(real a) { return floor(a); }
INLINE int real_any_positive(real a) { return a > 0; }
INLINE real real_xor_fractions(real a, real b) {
  return __hiloint2double(__double2hiint(a) ^ (__double2hiint(b) & 0xfffff), __double2loint(a) ^ __double2loint(b));
}
INLINE real real_table_entry(const double *data, real at) { return data[(int)at]; }
INLINE real real_table_gather(const double *data, real at) { return data[(int)at]; }
INLINE real real_table_row(const double *data, real start, real index) { return data[(int)start + ((int)index & 31)]; }
