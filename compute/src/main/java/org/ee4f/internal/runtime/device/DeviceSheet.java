package org.ee4f.internal.runtime.device;

import java.util.Arrays;
import java.util.stream.Stream;

/** What the sheets of all devices have in common. */
public final class DeviceSheet {
  /** 256 MB: tens of thousands of points of the widest flow, which fill the largest GPUs. */
  private static final int MOST_NUMBERS = 1 << 25;

  /** Many threads have sheets, and each has a workspace several times its size. */
  private static final int SHARE_OF_FREE_MEMORY = 64;

  private DeviceSheet() {}

  /** Returns how many numbers a sheet should have, given the free bytes. */
  public static int sizeOnGpu(long freeBytes) {
    return (int) Math.min(MOST_NUMBERS, freeBytes / SHARE_OF_FREE_MEMORY / Double.BYTES);
  }

  /** Returns the argument {@code places} of driver.h. */
  public static int[] places(int[] inputs, int[] outputs) {
    return Stream.of(new int[] {inputs.length}, inputs, outputs)
        .flatMapToInt(Arrays::stream)
        .toArray();
  }
}
