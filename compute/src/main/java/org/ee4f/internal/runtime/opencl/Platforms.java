package org.ee4f.internal.runtime.opencl;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;

/** Asks the OpenCL platforms for their devices. */
final class Platforms {
  private static final String NAME = "the OpenCL driver";

  /** A clGet…Info function with its object and question filled in. */
  interface Query {
    int ask(long size, Pointer value, long[] sizeFound);
  }

  private record Found(cl_platform_id platform, cl_device_id id, boolean gpu) {}

  private Platforms() {}

  /**
   * Returns the devices of all platforms, numbered with the GPUs first.
   *
   * @throws IllegalStateException if OpenCL is not installed
   */
  static synchronized List<Processor> devices() {
    IcdLoader.load();
    List<Found> found = Signals.keepingHandlers(Platforms::find);
    List<Processor> devices = new ArrayList<>();
    for (Found each : found.stream().sorted(Comparator.comparing(x -> !x.gpu())).toList()) {
      String platform =
          text(
              (size, value, sizeFound) ->
                  CL.clGetPlatformInfo(
                      each.platform(), CL.CL_PLATFORM_NAME, size, value, sizeFound));
      devices.add(
          new Processor(
              devices.size(),
              each.platform(),
              each.id(),
              text(each.id(), CL.CL_DEVICE_NAME),
              platform + " " + text(each.id(), CL.CL_DRIVER_VERSION),
              each.gpu(),
              sharesHostMemory(each.id()),
              text(each.id(), CL.CL_DEVICE_EXTENSIONS).contains("cl_khr_fp64")));
    }
    return devices;
  }

  /** OpenCL 2.0 deprecates this question without a replacement, so a driver may refuse it. */
  @SuppressWarnings("deprecation")
  private static boolean sharesHostMemory(cl_device_id id) {
    int[] shares = new int[1];
    int which = CL.CL_DEVICE_HOST_UNIFIED_MEMORY;
    return CL.clGetDeviceInfo(id, which, Integer.BYTES, Pointer.to(shares), null) == CL.CL_SUCCESS
        && shares[0] != 0;
  }

  /** No platform, and a platform without devices, are both reported as errors. */
  private static List<Found> find() {
    int[] count = new int[1];
    if (CL.clGetPlatformIDs(0, null, count) != CL.CL_SUCCESS || count[0] == 0) {
      return List.of();
    }
    cl_platform_id[] platforms = new cl_platform_id[count[0]];
    check(CL.clGetPlatformIDs(platforms.length, platforms, null), "clGetPlatformIDs", NAME);
    List<Found> found = new ArrayList<>();
    for (cl_platform_id platform : platforms) {
      if (CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, 0, null, count) == CL.CL_SUCCESS) {
        cl_device_id[] ids = new cl_device_id[count[0]];
        int status = CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, ids.length, ids, null);
        check(status, "clGetDeviceIDs", NAME);
        for (cl_device_id id : ids) {
          boolean gpu = (number(id, CL.CL_DEVICE_TYPE) & CL.CL_DEVICE_TYPE_GPU) != 0;
          found.add(new Found(platform, id, gpu));
        }
      }
    }
    return found;
  }

  static long number(cl_device_id id, int which) {
    return number((size, value, found) -> CL.clGetDeviceInfo(id, which, size, value, found));
  }

  /** Returns an answer of 32 or 64 bits. */
  static long number(Query query) {
    ByteBuffer answer = ByteBuffer.wrap(bytes(query)).order(ByteOrder.nativeOrder());
    return answer.remaining() == Long.BYTES ? answer.getLong() : answer.getInt();
  }

  private static String text(cl_device_id id, int which) {
    return text((size, value, found) -> CL.clGetDeviceInfo(id, which, size, value, found));
  }

  static String text(Query query) {
    return new String(bytes(query), StandardCharsets.UTF_8).trim();
  }

  private static byte[] bytes(Query query) {
    long[] size = new long[1];
    check(query.ask(0, new Pointer(), size), "a query", NAME);
    byte[] answer = new byte[Math.toIntExact(size[0])];
    check(query.ask(answer.length, Pointer.to(answer), size), "a query", NAME);
    return answer;
  }

  static void check(int status, String call, String subject) {
    if (status != CL.CL_SUCCESS) {
      throw new IllegalStateException(
          "%s answered %s with %s: check it with clinfo, or choose --backend cpu"
              .formatted(subject, call, CL.stringFor_errorCode(status)));
    }
  }
}
