package org.ee4f.internal.runtime.device;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.runtime.Sheet;
import org.ee4f.internal.runtime.device.LoadedSchedule.Operands;
import org.ee4f.internal.runtime.device.LoadedSchedule.Strided;

/** A sheet on a device, with a queue, and one workspace that its programs take in turns. */
final class DeviceSheet<B, K> implements Sheet {
  private final Device<B, K> device;
  private final Function<Executable, Device.Resident> residents;
  private final Releases releases;
  private final WorkQueue<B, K> queue;
  private final WorkQueue.Launcher chores;
  private final WorkQueue.Block<B> numbers;
  private final SheetWorkspace<B> workspace;

  /**
   * It finds an executable's part on this device with {@code residents}, and tells {@code messages}
   * when its batches shrink.
   */
  DeviceSheet(
      Device<B, K> device,
      int size,
      Function<Executable, Device.Resident> residents,
      Consumer<String> messages,
      Releases releases) {
    this.device = device;
    this.residents = residents;
    this.releases = releases;
    queue = device.openQueue(releases);
    chores = queue.launcher(device.chores());
    numbers = queue.block(size);
    workspace = new SheetWorkspace<>(device.label(), queue, messages, releases);
  }

  @Override
  public Launch bind(Executable executable, int[] inputs, int[] outputs, int rows) {
    @SuppressWarnings("unchecked") // This device has loaded it.
    LoadedSchedule<B, K> resident = (LoadedSchedule<B, K>) residents.apply(executable);
    int points = SheetWorkspace.pointsOfALaunch(resident, rows);
    B places = device.upload(places(inputs, outputs), releases);
    LoadedSchedule.Computation<B> computation = resident.on(queue, points);
    return workspace.inSlices(
        resident.group(),
        points,
        resident.workspaceBytes(),
        (buffer, first, count) -> {
          Strided<B> columns = new Strided<>(numbers.buffer(), first, 0, 1);
          computation.start(
              count, buffer, new Operands<>(columns, columns, places, numbers.buffer()));
        });
  }

  /** Returns the argument {@code places} of driver.h. */
  private static int[] places(int[] inputs, int[] outputs) {
    return Stream.of(new int[] {inputs.length}, inputs, outputs)
        .flatMapToInt(Arrays::stream)
        .toArray();
  }

  @Override
  public Chore bind(int[] words) {
    B buffer = device.upload(words, releases);
    int span = device.chores().shape().lanes();
    return (threads, rows, value) ->
        chores.launch(threads, List.of(numbers.buffer(), buffer, threads, span, rows, value));
  }

  @Override
  public void write(int position, double[] values) {
    numbers.write().run(position, values);
  }

  @Override
  public double[] read(int position, int count) {
    double[] values = new double[count];
    numbers.read().run(position, values);
    return values;
  }

  @Override
  public void close() {
    queue.finishOnRelease(releases);
    releases.close();
  }
}
