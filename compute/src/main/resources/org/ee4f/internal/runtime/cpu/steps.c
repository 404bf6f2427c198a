/* Runs a double-double kernel from its table. The registers are the operands of the call, then the
   constants, then temporaries. A slot of a double program holds the high part alone. */
OUTLINE void run_steps(KERNEL_PARAMETERS, const step_table *table) {
  wide v[table->registers];
  wide *constants = v + table->inputs + table->outputs;
  for (int i = 0; i < table->inputs; i++) {
    v[i].lo = real_constant(0);
    memcpy(v + i, &SLOT(i), sizeof(slot));
  }
  for (int i = 0; i < table->constants; i++) {
    constants[i] = wide_constant(table->values[2 * i], table->values[2 * i + 1]);
  }
  for (const step *s = table->code, *end = s + table->steps; s < end; s++) {
    wide a = v[s->a], b = v[s->b], *result = v + s->result;
    /* Long sums of products come first, and take their sign without a branch. */
    if (s->op == MULTIPLY_ADD || s->op == SUBTRACT_PRODUCT) {
      static const double signs[] = {1, -1};
      real sign = real_constant(signs[s->op == SUBTRACT_PRODUCT]);
      *result = wide_multiply_add(wide_of(sign * a.hi, sign * a.lo), b, v[s->c]);
      continue;
    }
    switch (s->op) {
      case ADD: *result = wide_add(a, b); break;
      case SUBTRACT: *result = wide_subtract(a, b); break;
      case MULTIPLY: *result = wide_multiply(a, b); break;
      case DIVIDE: *result = wide_divide(a, b); break;
      case NEGATE: *result = wide_negate(a); break;
      case ABS: *result = wide_abs(a); break;
      case SQRT: *result = wide_sqrt(a); break;
      case EXPONENT: *result = wide_exponent(a); break;
      case POWER_OF_TWO: *result = wide_power_of_two(a); break;
      case SELECT_LESS: *result = wide_select_less(a, b, v[s->c], v[s->d]); break;
      case MULTIPLY_SUBTRACT: *result = wide_multiply_subtract(a, b, v[s->c]); break;
      default: __builtin_trap();
    }
  }
  for (int i = 0; i < table->outputs; i++) {
    memcpy(&SLOT(table->inputs + i), v + table->results[i], sizeof(slot));
  }
}

