/* Double-double arithmetic on the type `real`. The compiler must not fuse or reassociate. */
typedef struct { real hi, lo; } wide;

INLINE wide wide_of(real hi, real lo) { wide r; r.hi = hi; r.lo = lo; return r; }
INLINE wide wide_constant(double hi, double lo) { return wide_of(real_constant(hi), real_constant(lo)); }
INLINE wide widen(real a) { return wide_of(a, real_constant(0)); }
INLINE wide normalised(real hi, real lo) { real sum = hi + lo; return wide_of(sum, lo - (sum - hi)); }

/* The product before it is normalised. */
INLINE wide raw_product(wide a, wide b) {
  real rounded = a.hi * b.hi;
  real error = real_multiply_subtract(a.hi, b.hi, rounded);
  return wide_of(rounded, real_multiply_add(a.lo, b.hi, real_multiply_add(a.hi, b.lo, error)));
}

INLINE wide wide_negate(wide a) { return wide_of(-a.hi, -a.lo); }
INLINE wide wide_exponent(wide a) { return widen(real_exponent(a.hi)); }
INLINE wide wide_power_of_two(wide a) { return widen(real_power_of_two(a.hi)); }
INLINE wide wide_abs(wide a) {
  return wide_of(real_abs(a.hi), real_select_less(a.hi, real_constant(0), -a.lo, a.lo));
}

/* Knuth's two-sum: the error is a few 2^-106 of the larger operand. */
INLINE wide wide_add(wide a, wide b) {
  real sum = a.hi + b.hi, b_in_sum = sum - a.hi;
  return normalised(sum, ((a.hi - (sum - b_in_sum)) + (b.hi - b_in_sum)) + (a.lo + b.lo));
}
INLINE wide wide_subtract(wide a, wide b) { return wide_add(a, wide_negate(b)); }
INLINE wide wide_multiply(wide a, wide b) { wide p = raw_product(a, b); return normalised(p.hi, p.lo); }
INLINE wide wide_multiply_add(wide a, wide b, wide c) { return wide_add(raw_product(a, b), c); }
INLINE wide wide_multiply_subtract(wide a, wide b, wide c) { return wide_subtract(raw_product(a, b), c); }
INLINE wide wide_subtract_product(wide a, wide b, wide c) { return wide_subtract(c, raw_product(a, b)); }

/* One Newton step from the double result. */
INLINE wide wide_divide(wide a, wide b) {
  real quotient = a.hi / b.hi;
  real rest = real_subtract_product(quotient, b.lo, real_subtract_product(quotient, b.hi, a.hi) + a.lo);
  return normalised(quotient, rest / b.hi);
}
INLINE wide wide_sqrt(wide a) {
  real root = real_sqrt(a.hi), zero = real_constant(0);
  real step = (real_subtract_product(root, root, a.hi) + a.lo) / (root + root);
  return normalised(root, real_select_less(zero, root, step, zero));
}

INLINE wide wide_select_less(wide a, wide b, wide c, wide d) {
  real difference = (a.hi - b.hi) + (a.lo - b.lo), zero = real_constant(0);
  return wide_of(real_select_less(difference, zero, c.hi, d.hi), real_select_less(difference, zero, c.lo, d.lo));
}

/* The same as calls, which keeps kernels that seldom run quick to compile. */
OUTLINE wide call_add(wide a, wide b) { return wide_add(a, b); }
OUTLINE wide call_subtract(wide a, wide b) { return wide_subtract(a, b); }
OUTLINE wide call_multiply(wide a, wide b) { return wide_multiply(a, b); }
OUTLINE wide call_divide(wide a, wide b) { return wide_divide(a, b); }
OUTLINE wide call_sqrt(wide a) { return wide_sqrt(a); }
OUTLINE wide call_multiply_add(wide a, wide b, wide c) { return wide_multiply_add(a, b, c); }
OUTLINE wide call_multiply_subtract(wide a, wide b, wide c) { return wide_multiply_subtract(a, b, c); }
OUTLINE wide call_subtract_product(wide a, wide b, wide c) { return wide_subtract_product(a, b, c); }
OUTLINE wide call_select_less(wide a, wide b, wide c, wide d) { return wide_select_less(a, b, c, d); }
