#include <stdint.h>

#define INLINE static inline __attribute__((always_inline))
#define GLOBAL
