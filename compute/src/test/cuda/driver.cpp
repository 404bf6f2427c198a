// Stands in for libcuda.so.1 with three GPUs, and ends the process if a call breaks a rule of the
// driver API. Queued work runs as late as the rules allow, new memory holds NaNs, and each
// allocation ends at a page that cannot be touched. At exit it reports launches and leaks.
//
// STANDIN_MEMORY is each GPU's bytes. STANDIN_TAKEN of them go to another job just after each
// cuMemGetInfo. STANDIN_FAIL names a function that always fails. STANDIN_STACK bytes are taken for
// good by the first launch with several rows of threads. The GPU STANDIN_INTEGRATED is integrated.
#include <cuda.h>
#include <dlfcn.h>
#include <elf.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <deque>
#include <functional>
#include <map>
#include <mutex>
#include <set>
#include <sstream>
#include <string>
#include <vector>

#include "module.h"

struct CUctx_st { int architecture, references, launches; size_t used, stack; };
struct CUstream_st { CUcontext context; std::deque<std::function<void()>> work; };
struct CUevent_st { CUcontext context; CUstream stream; };
struct CUmod_st { CUcontext context; const Module *code; };

namespace {
struct Allocation { CUcontext context; size_t size, mapped; char *mapping; bool pinned; };

CUctx_st gpus[] = {{80}, {90}, {80}};
std::vector<CUcontext> visible;
bool started;
std::recursive_mutex lock;
thread_local std::vector<CUcontext> stack;
std::map<size_t, Allocation> allocations;
std::set<CUstream> streams;
std::set<void *> handles;
CUstream_st default_stream;
size_t most_busy_streams;

void require(bool condition, const char *rule) {
  if (!condition) {
    fprintf(stderr, "stand-in: violation: %s\n", rule);
    _Exit(70);
  }
}

size_t setting(const char *name, size_t usual) { return getenv(name) ? atol(getenv(name)) : usual; }
size_t memory() { return setting("STANDIN_MEMORY", 1ul << 30); }

CUcontext current() {
  require(!stack.empty() && stack.back()->references > 0, "a live context is current");
  return stack.back();
}

template <class T> T *own(T *handle) {
  require(handles.count(handle) && handle->context == current(), "a handle is of this context");
  return handle;
}

template <class T> CUresult create(T **handle) {
  handles.insert(*handle = new T{current()});
  return CUDA_SUCCESS;
}

void within(size_t address, size_t bytes, bool pinned) {
  auto next = allocations.upper_bound(address);
  require(next != allocations.begin(), "an address is allocated");
  auto &[start, block] = *--next;
  require(address + bytes <= start + block.size, "a range lies within its allocation");
  require(block.pinned == pinned && block.context == current(), "memory is of the right kind");
}

size_t allocate(size_t size, bool pinned) {
  size_t page = getpagesize(), rounded = (size + 255) / 256 * 256;
  size_t usable = (rounded + page - 1) / page * page;
  char *mapping = (char *)mmap(0, usable + page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  require(mprotect(mapping, usable, PROT_READ | PROT_WRITE) == 0, "the host has memory");
  memset(mapping, 0xff, usable);
  size_t address = (size_t)mapping + usable - rounded;
  allocations[address] = {current(), size, usable + page, mapping, pinned};
  current()->used += pinned ? 0 : size;
  return address;
}

CUresult release(size_t address, bool pinned) {
  require(allocations.count(address), "memory is freed once");
  within(address, 1, pinned);
  Allocation block = allocations[address];
  munmap(block.mapping, block.mapped);
  allocations.erase(address);
  current()->used -= pinned ? 0 : block.size;
  return CUDA_SUCCESS;
}

CUresult enqueue(CUstream stream, std::function<void()> work) {
  own(stream)->work.push_back(work);
  size_t busy = std::count_if(streams.begin(), streams.end(), [](auto s) { return !s->work.empty(); });
  most_busy_streams = std::max(most_busy_streams, busy);
  return CUDA_SUCCESS;
}

CUresult drain(CUstream stream) {
  for (; !stream->work.empty(); stream->work.pop_front()) stream->work.front()();
  return CUDA_SUCCESS;
}

struct Report {
  ~Report() {
    size_t leaks = allocations.size() + handles.size();
    for (CUctx_st &gpu : gpus) leaks += gpu.references;
    fprintf(stderr, "stand-in: launches %d %d %d, busy streams %zu, leaks %zu\n", gpus[0].launches,
            gpus[1].launches, gpus[2].launches, most_busy_streams, leaks);
  }
} report;
}  // namespace

#define CALL \
  std::lock_guard<std::recursive_mutex> held(lock); \
  require(started, "cuInit comes first"); \
  if (getenv("STANDIN_FAIL") && !strcmp(getenv("STANDIN_FAIL"), __func__)) return CUDA_ERROR_UNKNOWN

extern "C" {
CUresult cuInit(unsigned flags) {
  require(flags == 0, "cuInit takes no flags");
  started = true;
  CALL;
  visible.clear();
  std::stringstream list(getenv("CUDA_VISIBLE_DEVICES") ? getenv("CUDA_VISIBLE_DEVICES") : "0,1,2");
  for (int number; list >> number && number >= 0 && number < 3; list.ignore()) {
    visible.push_back(&gpus[number]);
  }
  return visible.empty() ? CUDA_ERROR_NO_DEVICE : CUDA_SUCCESS;
}

CUresult cuDeviceGetCount(int *count) { CALL; *count = visible.size(); return CUDA_SUCCESS; }
CUresult cuDeviceTotalMem(size_t *bytes, CUdevice) { CALL; *bytes = memory(); return CUDA_SUCCESS; }

CUresult cuDeviceGet(CUdevice *device, int ordinal) {
  CALL;
  *device = ordinal;
  return (size_t)ordinal < visible.size() ? CUDA_SUCCESS : CUDA_ERROR_INVALID_DEVICE;
}

CUresult cuDeviceGetName(char *name, int length, CUdevice device) {
  CALL;
  snprintf(name, length, "Stand-in %td", visible.at(device) - gpus);
  return CUDA_SUCCESS;
}

CUresult cuDeviceGetAttribute(int *value, CUdevice_attribute which, CUdevice device) {
  CALL;
  if (which == CU_DEVICE_ATTRIBUTE_INTEGRATED) {
    *value = visible.at(device) == gpus + setting("STANDIN_INTEGRATED", 3);
    return CUDA_SUCCESS;
  }
  bool major = which == CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MAJOR;
  require(major || which == CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MINOR, "the attribute is known");
  *value = major ? visible.at(device)->architecture / 10 : visible.at(device)->architecture % 10;
  return CUDA_SUCCESS;
}

CUresult cuDevicePrimaryCtxRetain(CUcontext *context, CUdevice device) {
  CALL;
  (*context = visible.at(device))->references++;
  return CUDA_SUCCESS;
}

CUresult cuDevicePrimaryCtxRelease(CUdevice device) {
  CALL;
  require(visible.at(device)->references-- > 0, "a context is released once");
  require(stack.empty(), "no context is left current");
  return CUDA_SUCCESS;
}

CUresult cuCtxPushCurrent(CUcontext context) {
  CALL;
  stack.push_back(context);
  current();
  return CUDA_SUCCESS;
}

CUresult cuCtxPopCurrent(CUcontext *context) {
  CALL;
  *context = current();
  stack.pop_back();
  return CUDA_SUCCESS;
}

CUresult cuModuleLoadData(CUmodule *module, const void *image) {
  CALL;
  auto header = (const Elf64_Ehdr *)image;
  if (memcmp(image, ELFMAG, SELFMAG) || header->e_machine == EM_CUDA) return CUDA_ERROR_INVALID_IMAGE;
  int file = memfd_create("cubin", 0);  // stays open, so that each has a path of its own
  require(write(file, image, header->e_shoff + header->e_shnum * header->e_shentsize) > 0, "a copy");
  void *library = dlopen(("/proc/self/fd/" + std::to_string(file)).c_str(), RTLD_NOW);
  if (!library) return CUDA_ERROR_INVALID_IMAGE;
  auto code = (const Module *)dlsym(library, "standin_module");
  if (code->architecture != current()->architecture) return CUDA_ERROR_NO_BINARY_FOR_GPU;
  create(module);
  (*module)->code = code;
  return CUDA_SUCCESS;
}

CUresult cuModuleUnload(CUmodule module) { CALL; handles.erase(own(module)); return CUDA_SUCCESS; }

CUresult cuModuleGetFunction(CUfunction *function, CUmodule module, const char *name) {
  CALL;
  *function = (CUfunction)own(module);
  return strcmp(name, "ee4f_run") ? CUDA_ERROR_NOT_FOUND : CUDA_SUCCESS;
}

CUresult cuMemGetInfo(size_t *free, size_t *total) {
  CALL;
  *total = memory();
  *free = memory() - current()->used;
  return CUDA_SUCCESS;
}

CUresult cuMemAlloc(CUdeviceptr *address, size_t size) {
  CALL;
  if (size == 0) return CUDA_ERROR_INVALID_VALUE;
  if (current()->used + size + setting("STANDIN_TAKEN", 0) > memory()) return CUDA_ERROR_OUT_OF_MEMORY;
  *address = allocate(size, false);
  return CUDA_SUCCESS;
}

CUresult cuMemHostAlloc(void **address, size_t size, unsigned) {
  CALL;
  *address = (void *)allocate(size, true);
  return CUDA_SUCCESS;
}

CUresult cuMemFree(CUdeviceptr address) { CALL; return release(address, false); }
CUresult cuMemFreeHost(void *address) { CALL; return release((size_t)address, true); }

// From pageable memory, the data may still be on their way when the call returns.
CUresult cuMemcpyHtoD(CUdeviceptr to, const void *from, size_t bytes) {
  CALL;
  within(to, bytes, false);
  std::string staged((const char *)from, bytes);
  default_stream.work.push_back([=] { memcpy((void *)to, staged.data(), bytes); });
  return CUDA_SUCCESS;
}

CUresult cuMemcpyHtoDAsync(CUdeviceptr to, const void *from, size_t bytes, CUstream stream) {
  CALL;
  within(to, bytes, false);
  within((size_t)from, bytes, true);
  return enqueue(stream, [=] { memcpy((void *)to, from, bytes); });
}

CUresult cuMemcpyDtoHAsync(void *to, CUdeviceptr from, size_t bytes, CUstream stream) {
  CALL;
  within((size_t)to, bytes, true);
  within(from, bytes, false);
  return enqueue(stream, [=] { memcpy(to, (void *)from, bytes); });
}

CUresult cuStreamCreate(CUstream *stream, unsigned flags) {
  CALL;
  require(flags == CU_STREAM_NON_BLOCKING, "a stream does not wait for the default stream");
  create(stream);
  streams.insert(*stream);
  return CUDA_SUCCESS;
}

CUresult cuStreamSynchronize(CUstream stream) {
  CALL;
  current();
  return drain(stream ? own(stream) : &default_stream);
}

CUresult cuStreamDestroy(CUstream stream) {
  CALL;
  require(own(stream)->work.empty(), "a stream is idle before its buffers are freed");
  handles.erase(stream);
  streams.erase(stream);
  return CUDA_SUCCESS;
}

CUresult cuEventCreate(CUevent *event, unsigned) { CALL; return create(event); }
CUresult cuEventDestroy(CUevent event) { CALL; handles.erase(own(event)); return CUDA_SUCCESS; }

CUresult cuEventRecord(CUevent event, CUstream stream) {
  CALL;
  own(event)->stream = own(stream);
  return enqueue(stream, [=] { event->stream = nullptr; });
}

CUresult cuEventSynchronize(CUevent event) {
  CALL;
  for (CUstream stream = own(event)->stream; event->stream; stream->work.pop_front()) {
    stream->work.front()();
  }
  return CUDA_SUCCESS;
}

CUresult cuLaunchKernel(CUfunction function, unsigned grid_x, unsigned grid_y, unsigned grid_z,
                        unsigned block_x, unsigned block_y, unsigned block_z, unsigned shared_bytes,
                        CUstream stream, void **parameters, void **extra) {
  CALL;
  const Module *code = own((CUmodule)function)->code;
  require(grid_x > 0 && grid_y == 1 && grid_z == 1 && block_z == 1, "the grid is a row of blocks");
  require(block_x * block_y % 32 == 0 && block_x * block_y - 1 < 1024, "a block is up to 32 whole warps");
  require(shared_bytes == 0 && !extra, "parameters are given in one way");
  std::string arguments(8 * strlen(code->parameters), 0);
  for (size_t i = 0; code->parameters[i]; i++) {
    bool pointer = code->parameters[i] == 'p';
    memcpy(&arguments[8 * i], parameters[i], pointer ? sizeof(CUdeviceptr) : sizeof(int));
    if (pointer) within(*(CUdeviceptr *)parameters[i], 1, false);
  }
  if (block_y > 1 && !current()->stack) {
    if (current()->used + setting("STANDIN_STACK", 0) > memory()) return CUDA_ERROR_OUT_OF_MEMORY;
    current()->used += current()->stack = setting("STANDIN_STACK", 0);
  }
  current()->launches++;
  return enqueue(stream, [=] { code->run({grid_x, block_x, block_y, arguments.data()}); });
}

// For the stand-in of cuBLAS.
CUresult standin_hold(CUmodule *token) { CALL; return create(token); }
CUresult standin_within(const void *start, size_t bytes) { CALL; within((size_t)start, bytes, false); return CUDA_SUCCESS; }
CUresult standin_enqueue(CUstream stream, std::function<void()> work) { CALL; return enqueue(stream, work); }
}
