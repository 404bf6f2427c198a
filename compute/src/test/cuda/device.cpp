// Compiles the CUDA file SOURCE, unchanged, for the CPU. Each thread of a block is a fibre that runs
// up to the next barrier. They take turns in changing order, so a missing barrier changes results.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <ucontext.h>

#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

#include "module.h"

#define __device__
#define __global__
#define __shared__
#define __forceinline__ inline __attribute__((always_inline))
#define __noinline__ __attribute__((noinline))
#define __launch_bounds__(threads, blocks) const unsigned most_threads = threads; extern "C"

// The driver runs one launch at a time.
static struct { unsigned x, y; } blockIdx, threadIdx, blockDim;
static ucontext_t scheduler, *running;

static void __syncthreads() { swapcontext(running, &scheduler); }
static inline int __ldg(const int *address) { return *address; }
static inline int __double2hiint(double a) { return __builtin_bit_cast(long, a) >> 32; }
static inline int __double2loint(double a) { return __builtin_bit_cast(long, a); }
static inline double __hiloint2double(unsigned high, unsigned low) {
  return __builtin_bit_cast(double, (unsigned long)high << 32 | low);
}

#include SOURCE

static const char *arguments;
static unsigned finished;

template <class T> static T argument(size_t index) {
  static_assert(std::is_pointer_v<T> || std::is_same_v<T, int>);
  T value;
  memcpy(&value, arguments + 8 * index, sizeof value);
  return value;
}

template <class... T> struct Signature {
  static constexpr char letters[] = {(std::is_pointer_v<T> ? 'p' : 'i')..., 0};
  template <size_t... I> static void call(void (*kernel)(T...), std::index_sequence<I...>) {
    kernel(argument<T>(I)...);
  }
};
template <class... T> Signature<T...> signature_of(void (*)(T...));
using Entry = decltype(signature_of(ee4f_run));

static void thread() {
  Entry::call(ee4f_run, std::make_index_sequence<sizeof Entry::letters - 1>());
  finished++;
}

static void require(bool condition, const char *rule) {
  if (!condition) {
    fprintf(stderr, "stand-in: violation: %s\n", rule);
    _Exit(70);
  }
}

static void run(const Launch &launch) {
  const size_t stack = 1 << 18, threads = launch.width * launch.height;
#ifdef ENTRY
  require(threads <= most_threads, "a block is within the launch bounds");
#endif
  std::vector<ucontext_t> fibres(threads);
  std::unique_ptr<char[]> stacks(new char[stack * threads]);
  arguments = launch.arguments;
  blockDim = {launch.width, launch.height};
  for (blockIdx.x = 0; blockIdx.x < launch.blocks; blockIdx.x++) {
    for (size_t i = 0; i < threads; i++) {
      getcontext(&fibres[i]);
      fibres[i].uc_stack = {&stacks[stack * i], 0, stack};
      fibres[i].uc_link = &scheduler;
      makecontext(&fibres[i], thread, 0);
    }
    finished = 0;
    for (unsigned round = blockIdx.x; finished == 0; round++) {
      for (unsigned turn = 0; turn < threads; turn++) {
        unsigned i = round % 2 ? turn : threads - 1 - turn;
        threadIdx = {i % launch.width, i / launch.width};
        swapcontext(&scheduler, running = &fibres[i]);
      }
    }
    require(finished == threads, "all threads of a block meet at every barrier");
  }
}

extern "C" const Module standin_module = {ARCHITECTURE, Entry::letters, run};
