package org.ee4f.internal.run.events;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ee4f.Evaluator;
import org.ee4f.FinalState;
import org.ee4f.LoopResults;
import org.ee4f.Momenta;
import org.ee4f.Parameters;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.physics.analysis.Analysis;
import org.ee4f.internal.physics.analysis.AnalysisTasks;
import org.ee4f.internal.physics.analysis.DressedEvent;
import org.ee4f.internal.physics.analysis.Selector;
import org.ee4f.internal.physics.collision.Collision;
import org.ee4f.internal.physics.collision.History;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.physics.radiation.Charges;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.integration.Integrations;
import org.ee4f.internal.run.job.Job;
import org.ee4f.internal.run.job.LocalWorkforce;
import org.ee4f.internal.run.output.OutputFolder;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.statistics.CrossSection;
import org.ee4f.internal.runtime.Loader;
import org.ee4f.internal.runtime.flow.FlowRun;
import org.ee4f.internal.runtime.jvm.JvmBackend;
import org.ee4f.internal.trace.Flow;
import org.ee4f.internal.trace.FlowBuilder;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Settings;
import org.ee4f.internal.trace.Stage;
import org.ee4f.internal.trace.Table;
import org.ee4f.internal.trace.Task;
import org.ee4f.run.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventsTest {
  private static final int COMPONENTS = 28;

  @TempDir private Path folder;
  private CrossSection result;

  private EventFile generate(String... keys) throws Exception {
    RunSettings settings = Integrations.settings("out=" + folder + " " + String.join(" ", keys));
    try (OutputFolder out = OutputFolder.open(settings);
        LocalWorkforce workforce = new LocalWorkforce(settings, message -> {})) {
      result = new Job(settings, workforce, message -> {}).run(out).get(0);
    }
    return EventFile.read(folder.resolve("events.lhe.gz"));
  }

  /** At 500 GeV the structure functions change the shapes most. */
  @ParameterizedTest
  @CsvSource({"born,200", "isr,500", "full,200"})
  void histogramsRefilledFromTheFileAreThoseOfTheRun(String order, int energy) throws Exception {
    int count = 20_001;
    EventFile file = generate("order=" + order, "sqrts=" + energy, "events=" + count);
    assertEquals(count, file.groups().size());
    assertEquals(count, file.attribute("neve"));
    assertEquals(result.total().value(), 1000 * file.attribute("totxsec"), 1e-9);

    EnergySetup setup = result.setup();
    double unit = 1000.0 / count * (setup.order().hasLoop() ? 1 : file.attribute("totxsec"));
    double[] sums = new double[setup.analysis().slots()];
    double[] squares = new double[sums.length];
    Iterator<double[]> slots = slots(file, setup).iterator();
    for (List<EventFile.Event> group : file.groups()) {
      double[] own = fill(group, setup.analysis(), slots);
      for (int slot = 0; slot < sums.length; slot++) {
        sums[slot] += unit * own[slot];
        squares[slot] += StrictMath.pow(unit * own[slot], 2);
      }
    }
    double chi2 = 0;
    int bins = 0;
    for (int slot = 0; slot < sums.length; slot++) {
      Estimate expected = result.total(slot);
      double variance = squares[slot] - sums[slot] * sums[slot] / count;
      double pull =
          (sums[slot] - expected.value())
              / Math.sqrt(variance + StrictMath.pow(expected.error(), 2));
      if (sums[slot] * sums[slot] > 25 * squares[slot]) {
        assertTrue(Math.abs(pull) < (slot == 0 ? 3 : 4.5), "slot " + slot + ": pull " + pull);
        chi2 += pull * pull;
        bins++;
      }
    }
    assertTrue(bins > 100 && chi2 < 1.4 * bins, chi2 + " for " + bins + " bins");
  }

  private static double[] fill(
      List<EventFile.Event> group, Analysis analysis, Iterator<double[]> slotsOfEvents) {
    double[] sums = new double[analysis.slots()];
    for (EventFile.Event event : group) {
      double[] slots = slotsOfEvents.next();
      assertEquals(1, slots[slots.length - 1], "an event fails the cuts");
      sums[0] += event.weight();
      for (int i = 0; i < slots.length - 1; i++) {
        if (slots[i] >= 0) {
          sums[analysis.firstSlot(i) + (int) slots[i]] += event.weight();
        }
      }
    }
    return sums;
  }

  /** Returns each event's slots, and whether it passes. One without a photon gets an empty one. */
  private static List<double[]> slots(EventFile file, EnergySetup setup) {
    List<double[]> points =
        file.groups().stream()
            .flatMap(List::stream)
            .map(event -> Arrays.copyOf(event.point(), COMPONENTS))
            .toList();
    Collision collision = setup.collisions().get(0);
    Settings settings =
        collision
            .settings(collision.inputs())
            .with(new Settings(Map.of(TableLayout.END, (double) COMPONENTS * points.size())));
    Selector selector =
        new Selector(
            Selector.Shape.of(setup.analysis()),
            new Charges(Process.of(setup.state().codes())),
            History.IN_ORDER);
    double[] table =
        Stream.concat(points.stream(), Stream.of(setup.analysis().edges()))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    FlowBuilder flow = new FlowBuilder();
    List<Real> components =
        IntStream.range(0, COMPONENTS)
            .mapToObj(
                i ->
                    Table.inStretch(
                        Real.of(i),
                        Real.of(table.length - i),
                        FlowBuilder.NUMBER.times(COMPONENTS)))
            .toList();
    List<FourVector> momenta = PhasePoint.vectors(components);
    Selector.Selected selected =
        selector.select(
            new PhasePoint(momenta.subList(0, 6), momenta.subList(6, 7)), Mask.NOWHERE.not());
    Stage<DressedEvent, List<Real>> bins =
        Stage.open("bins", Collections.nCopies(setup.analysis().histograms().size(), Real.ZERO));
    flow.port("slots", bins.apply(selected.event()));
    flow.port("passes", selected.passes());
    flow.handOut(Mask.NOWHERE.not());
    Task binning = new AnalysisTasks(setup.analysis(), message -> {}).bins();
    Flow bound =
        flow.build("refill")
            .with(task -> task instanceof Task.Open ? binning : task)
            .with(task -> ((Task.Compiled) task).with(settings));
    try (Loader loader = new Loader(JvmBackend.PORTABLE);
        FlowRun run =
            FlowRun.open(bound, loader, table.length, points.size(), OptionalInt.of(1 << 17))) {
      run.setTable(table);
      double[][] columns = run.handOut(0, points.size());
      return IntStream.range(0, points.size())
          .mapToObj(row -> Arrays.stream(columns).mapToDouble(column -> column[row]).toArray())
          .toList();
    }
  }

  @Test
  void weightedEventsConserveMomentumAndKeepTheirSigns() throws Exception {
    EventFile file = generate("order=nlo", "points=20000", "events=600");
    List<EventFile.Event> events = file.groups().stream().flatMap(List::stream).toList();
    assertTrue(events.stream().anyMatch(event -> event.weight() < 0));
    assertTrue(events.stream().anyMatch(event -> event.rows().size() == 9));
    events.forEach(event -> assertConservesMomentum(event.rows()));
  }

  private static void assertConservesMomentum(List<double[]> rows) {
    for (int mu = 6; mu < 10; mu++) {
      double photon = rows.size() == 9 ? rows.get(8)[mu] : 0;
      double in = rows.get(0)[mu] + rows.get(1)[mu];
      assertEquals(in, rows.get(2)[mu] + rows.get(3)[mu] + photon, 1e-7);
      assertEquals(rows.get(2)[mu], rows.get(4)[mu] + rows.get(5)[mu], 1e-12);
      assertEquals(rows.get(3)[mu], rows.get(6)[mu] + rows.get(7)[mu], 1e-12);
    }
  }

  @Test
  void eachQuarkPairIsAColourSinglet() throws Exception {
    EventFile file = generate("process=hadronic", "order=born", "points=20000", "events=100");
    assertEquals(100, file.groups().size());
    // Code, status, mothers, colour and anticolour of e⁺ e⁻ → W⁺(u d̄) W⁻(s c̄).
    double[][] expected = {
      {-11, -1, 0, 0, 0, 0}, {11, -1, 0, 0, 0, 0}, {24, 2, 1, 2, 0, 0}, {-24, 2, 1, 2, 0, 0},
      {2, 1, 3, 3, 501, 0}, {-1, 1, 3, 3, 0, 501}, {3, 1, 4, 4, 502, 0}, {-4, 1, 4, 4, 0, 502}
    };
    for (List<EventFile.Event> group : file.groups()) {
      for (int row = 0; row < expected.length; row++) {
        assertArrayEquals(expected[row], Arrays.copyOf(group.get(0).rows().get(row), 6));
      }
    }
  }

  @Test
  void theLoopWeightIsThatOfTheWrittenMomenta() throws Exception {
    EventFile file = generate("order=isr", "points=20000", "events=50", "loop_weight=true");
    Momenta points = Momenta.fourFermions(50);
    file.groups().forEach(group -> points.add(group.get(0).point()));
    try (Evaluator evaluator = Evaluator.builder(FinalState.SEMILEPTONIC).build()) {
      LoopResults loop = evaluator.loop(points);
      double couplings = 1 / 137.03599911 / Parameters.PAPER.alpha();
      for (int i = 0; i < points.size(); i++) {
        EventFile.Event event = file.groups().get(i).get(0);
        assertEquals(1, event.weight());
        assertEquals(1 + couplings * loop.virt(i) / loop.born(i), event.loopWeight(), 1e-12);
      }
    }
  }
}
