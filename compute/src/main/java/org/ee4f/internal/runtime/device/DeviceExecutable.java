package org.ee4f.internal.runtime.device;

import java.nio.DoubleBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.runtime.device.ChannelPool.Loan;
import org.ee4f.internal.runtime.device.Device.Resident;
import org.ee4f.internal.trace.Schedule;

/** Cuts batches into launches, and keeps two under way on each device so that copies overlap. */
final class DeviceExecutable implements Executable {
  private static final int LAUNCHES_ON_A_DEVICE = 2;

  /** A batch is not cut into smaller launches than this just to spread it. */
  private static final int SMALLEST_SHARE = 256;

  private record Launch(Loan loan, int start, int count) {
    int stride() {
      return loan.site().padded(count);
    }
  }

  private final List<Resident> residents;
  private final ChannelPool channels;
  private final int mostLaunches;
  private final int inputCount;
  private final int outputCount;

  DeviceExecutable(Schedule schedule, List<Resident> residents, Consumer<String> messages) {
    this.residents = residents;
    mostLaunches = LAUNCHES_ON_A_DEVICE * residents.size();
    inputCount = schedule.inputs();
    outputCount = schedule.outputs().length;
    channels = new ChannelPool(residents, inputCount + outputCount, messages);
  }

  /** Returns the schedule on one of the back end's devices. */
  Resident on(int device) {
    return residents.get(device);
  }

  @Override
  public void run(double[][] inputs, double[][] outputs, int from, int to) {
    int share = ((to - from - 1) / mostLaunches / SMALLEST_SHARE + 1) * SMALLEST_SHARE;
    Deque<Launch> underWay = new ArrayDeque<>();
    try {
      int next = from;
      while (next < to || !underWay.isEmpty()) {
        int wanted = Math.min(share, to - next);
        Optional<Loan> loan = Optional.empty();
        if (underWay.isEmpty()) {
          loan = Optional.of(Crowding.makingRoom(() -> channels.take(wanted)));
        } else if (wanted > 0 && underWay.size() < mostLaunches) {
          loan = channels.tryTake(wanted);
        }
        if (loan.isPresent()) {
          Launch launch = new Launch(loan.get(), next, Math.min(wanted, loan.get().points()));
          underWay.add(launch);
          start(launch, inputs);
          next += launch.count();
        } else {
          finish(underWay.element(), outputs);
          channels.giveBack(underWay.remove().loan());
        }
      }
    } finally {
      underWay.forEach(launch -> channels.discard(launch.loan()));
    }
  }

  /** The last group is filled up with copies of the first point. */
  private void start(Launch launch, double[][] inputs) {
    DoubleBuffer numbers = launch.loan().channel().inputs();
    int stride = launch.stride();
    for (int i = 0; i < inputCount; i++) {
      numbers.put(i * stride, inputs[i], launch.start(), launch.count());
      for (int spare = launch.count(); spare < stride; spare++) {
        numbers.put(i * stride + spare, inputs[i][launch.start()]);
      }
    }
    launch.loan().channel().start(stride);
  }

  private void finish(Launch launch, double[][] outputs) {
    launch.loan().channel().await();
    DoubleBuffer numbers = launch.loan().channel().outputs();
    for (int i = 0; i < outputCount; i++) {
      numbers.get(i * launch.stride(), outputs[i], launch.start(), launch.count());
    }
  }

  @Override
  public void close() {
    channels.close();
  }
}
