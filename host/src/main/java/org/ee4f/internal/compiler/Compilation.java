package org.ee4f.internal.compiler;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ee4f.internal.amplitudes.Amplitude;
import org.ee4f.internal.amplitudes.engine.Engine;
import org.ee4f.internal.physics.flows.Calculation;
import org.ee4f.internal.physics.flows.FlowKind;
import org.ee4f.internal.physics.parts.Integrand;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.run.events.EventRequest;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.work.EnergyFlows;
import org.ee4f.internal.run.work.ThreadPool;
import org.ee4f.internal.runtime.Backends;
import org.ee4f.internal.runtime.Cache;
import org.ee4f.internal.runtime.PackSource;
import org.ee4f.internal.runtime.cpu.CpuBackend;
import org.ee4f.internal.runtime.cpu.Toolchain;
import org.ee4f.internal.runtime.x86.InstructionSet;
import org.ee4f.internal.trace.Flow;
import org.ee4f.internal.trace.Pack;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Task;

/**
 * The packs that a run needs at one energy, and nothing else. They are planned first, and then read
 * or made and loaded on several threads.
 */
public final class Compilation {
  /** What deriving a loop takes of the heap. */
  private static final long HEAP_FOR_A_THREAD = 400L << 20;

  /**
   * One pack.
   *
   * @param precisions those that its programs run in; none if they are only linked into others
   * @param load puts them on the back end
   */
  private record Step(PackSource pack, List<Precision> precisions, Runnable load) {}

  private final EnergyFlows flows;
  private final Consumer<String> messages;
  private final Map<String, Step> loops = new LinkedHashMap<>();
  private final Map<String, Step> others = new LinkedHashMap<>();
  private final Map<String, Step> linked = new LinkedHashMap<>();

  /** Takes whether the rescue is loaded now, and not when the first point needs it. */
  public Compilation(
      EnergyFlows flows,
      Optional<EventRequest> events,
      boolean withRescue,
      Consumer<String> messages) {
    this.flows = flows;
    this.messages = messages;
    EnergySetup setup = flows.setup();
    flows
        .analysis()
        .packOfBins()
        .ifPresent(
            pack ->
                others.put(pack.key(), new Step(pack, List.of(Precision.DOUBLE), this::loadBins)));
    List<FlowKind> ofEvents = events.map(x -> x.flowKinds(setup)).orElse(List.of());
    for (int component = 0; component < setup.process().components().size(); component++) {
      for (Calculation calculation : new Calculations(setup, component).all(ofEvents)) {
        add(calculation, flows.binding(component, EnergyFlows.NOMINAL));
        for (int variation = EnergyFlows.NOMINAL;
            variation < setup.variations().size();
            variation++) {
          for (Amplitude amplitude : calculation.amplitudes()) {
            add(amplitude, flows.binding(component, variation).engine(amplitude), withRescue);
          }
        }
      }
    }
  }

  private void loadBins() {
    flows
        .loader()
        .executable(
            (Task.Compiled)
                flows
                    .binding(0, EnergyFlows.NOMINAL)
                    .of(new TableLayout())
                    .apply(flows.analysis().bins()),
            Precision.DOUBLE);
  }

  private void add(Calculation calculation, Binding binding) {
    PackSource source = calculation.pack();
    Runnable load =
        () -> {
          Pack pack = source.get(messages);
          for (Integrand integrand : calculation.integrands()) {
            UnaryOperator<Task> bound = binding.of(Calculation.layout(pack, integrand));
            calculation.kinds().stream()
                .flatMap(kind -> Stream.ofNullable(pack.flows().get(kind.of(integrand))))
                .flatMap(Flow::compiled)
                .forEach(
                    task ->
                        flows
                            .loader()
                            .executable((Task.Compiled) bound.apply(task), Precision.DOUBLE));
          }
        };
    others.putIfAbsent(source.key(), new Step(source, List.of(Precision.DOUBLE), load));
  }

  private void add(Amplitude amplitude, Engine engine, boolean withRescue) {
    PackSource source = engine.pack(amplitude);
    List<PackSource> parts = source.isStored() ? List.of() : engine.parts(amplitude);
    parts.forEach(part -> loops.putIfAbsent(part.key(), new Step(part, List.of(), () -> {})));
    List<Precision> precisions =
        amplitude.isTree() || !withRescue ? List.of(Precision.DOUBLE) : List.of(Precision.values());
    Step step =
        new Step(
            source,
            precisions,
            () -> precisions.forEach(x -> flows.loader().prepare(engine.task(amplitude), x)));
    (amplitude.isTree() ? others : parts.isEmpty() ? loops : linked)
        .putIfAbsent(source.key(), step);
  }

  /** Returns the longest first, and last those that wait for others. */
  private List<Step> steps() {
    return Stream.of(loops, others, linked).flatMap(x -> x.values().stream()).toList();
  }

  /** Stores the libraries of all its packs for the CPUs with some instruction set. */
  public void storeLibraries(InstructionSet set) {
    Cache cache = Cache.ofUser(messages);
    CpuBackend.storeRuntime(cache, Toolchain.of(set));
    steps().parallelStream()
        .forEach(
            step ->
                step.precisions.forEach(
                    precision ->
                        step.pack
                            .get(messages)
                            .allPrograms()
                            .forEach(
                                x -> CpuBackend.storeLibrary(cache, x.main(), precision, set))));
  }

  /** Does every step, and tells the share that is done unless all packs are there. */
  public void run(int threads, DoubleConsumer progress) {
    List<Step> steps = steps();
    long missing = steps.stream().filter(step -> !step.pack.isStored()).count();
    if (missing > 0) {
      messages.accept(
          "Compiling "
              + missing
              + (missing == 1 ? " pack" : " packs")
              + " for "
              + flows.setup().process().name()
              + ", once.");
    }
    DoubleConsumer shown =
        missing > 0 || Backends.DEVICE_NAMES.contains(flows.loader().backend().name())
            ? progress
            : done -> {};
    int most =
        (int) Math.max(1, Math.min(threads, Runtime.getRuntime().maxMemory() / HEAP_FOR_A_THREAD));
    ExecutorService executor = Executors.newFixedThreadPool(most);
    try {
      CompletionService<Step> finished = new ExecutorCompletionService<>(executor);
      List<Future<Step>> started =
          steps.stream()
              .map(
                  step ->
                      finished.submit(
                          () -> {
                            step.pack.get(messages);
                            step.load.run();
                          },
                          step))
              .toList();
      for (int done = 0; done < started.size(); done++) {
        shown.accept((double) done / started.size());
        ThreadPool.await(finished.take());
      }
    } catch (InterruptedException e) {
      throw ThreadPool.interrupted();
    } finally {
      ThreadPool.stop(executor);
    }
  }
}
