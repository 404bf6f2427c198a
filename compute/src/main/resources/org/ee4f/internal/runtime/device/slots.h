/* An operand counts slots from this thread's first one or, if it is negative, back from the end of
   the shared slots. From NEAR on it counts those in the block's shared memory. Neighbouring threads
   have neighbouring slots, so access is coalesced. */
#define KERNEL_PARAMETERS GLOBAL slot *own, GLOBAL const slot *shared_end, GLOBAL const int *operands, \
                          GLOBAL const double *data
#define KERNEL_ARGUMENTS own, shared_end, operands, data
#ifdef NEAR_SLOTS
#define NEAR (1 << 30)
/* Both addresses are computed before one is chosen. Otherwise each load becomes a branch. */
INLINE size_t either(bool condition, size_t a, size_t b) { return condition ? a : b; }
#define BASE(operand) either((operand) >= NEAR, (size_t)NEAR_SLOTS - NEAR * sizeof(slot), (size_t)own)
#define PLACE(operand) ((slot *)BASE(operand) + (operand))
#define SLOT_AT(operand) CELL((slot *)either((operand) < 0, (size_t)shared_end, BASE(operand)) + (operand))
#else
#define PLACE(operand) (own + (operand))
#define SLOT_AT(operand) CELL((operand) < 0 ? shared_end + (operand) : PLACE(operand))
#endif
#define LOAD(i) SLOT_AT(WORD(operands + (i)))
#define STORE(i, value) CELL(PLACE(WORD(operands + (i)))) = (value)
