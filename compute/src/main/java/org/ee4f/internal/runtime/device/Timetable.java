package org.ee4f.internal.runtime.device;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ee4f.internal.runtime.device.Dataflow.Node;
import org.ee4f.internal.trace.Kernel;

/**
 * Calls shared out among workers, in stages with a barrier after each. A call takes its arguments
 * from earlier stages or from its own worker. The workers of a team make their calls in turns, all
 * of one kernel. A call joins a turn that has a free seat, or starts one in the first stage with
 * room.
 */
final class Timetable {
  /** A team's share of a stage, in arithmetic steps. */
  private static final int SHARE = 800;

  /** The cost of a load or store, in arithmetic steps. */
  private static final int ACCESS = 4;

  /** How many stages a call may move ahead of its neighbours, which keeps its results alive. */
  private static final int REACH = 16;

  private static final int ANY_WORKER = -1;
  private static final int NO_WORKER = -2;

  /** Calls of one kernel, by the worker that makes each. */
  record Turn(int kernel, int team, Map<Integer, Node> calls) {}

  /** The turns in their order, and what they cost each team. */
  record Stage(List<Turn> turns, int[] loads) {
    private int idlest() {
      int idlest = 0;
      for (int team = 1; team < loads.length; team++) {
        idlest = loads[team] < loads[idlest] ? team : idlest;
      }
      return idlest;
    }

    private boolean hasRoom(int team, int cost) {
      return loads[team] == 0 || loads[team] + cost <= Math.max(SHARE, longest());
    }

    int longest() {
      return Arrays.stream(loads).max().orElseThrow();
    }

    List<Node> calls() {
      return turns.stream().flatMap(turn -> turn.calls.values().stream()).toList();
    }
  }

  private final BlockShape shape;
  private final List<Stage> stages = new ArrayList<>();
  private final int[] stageOf;
  private final int[] workerOf;

  private Timetable(Dataflow flow, BlockShape shape) {
    this.shape = shape;
    this.stageOf = new int[flow.values()];
    this.workerOf = new int[flow.values()];
    Arrays.fill(stageOf, -1);
  }

  static List<Stage> stages(Dataflow flow, BlockShape shape) {
    Timetable timetable = new Timetable(flow, shape);
    for (Node call : flow.calls()) {
      timetable.place(call, cost(flow.kernels().get(call.kernel())));
    }
    return timetable.stages;
  }

  static int cost(Kernel kernel) {
    return kernel.steps().size() + ACCESS * kernel.operands();
  }

  private void place(Node call, int cost) {
    int number = Math.max(0, stages.size() - (shape.workers() == 1 ? 1 : REACH));
    int bound = ANY_WORKER;
    for (int value : call.arguments()) {
      if (stageOf[value] > number) {
        number = stageOf[value];
        bound = workerOf[value];
      } else if (stageOf[value] == number && bound != workerOf[value]) {
        bound = bound == ANY_WORKER ? workerOf[value] : NO_WORKER;
      }
    }
    while (!(bound == ANY_WORKER && joinTurn(call, number))
        && !startTurn(call, cost, number, bound)) {
      number++;
      bound = ANY_WORKER;
    }
  }

  private boolean joinTurn(Node call, int number) {
    if (shape.team() == 1) {
      return false;
    }
    for (Turn turn : stage(number).turns) {
      if (turn.kernel == call.kernel() && turn.calls.size() < shape.team()) {
        int worker = turn.team * shape.team();
        while (turn.calls.containsKey(worker)) {
          worker++;
        }
        seat(call, number, turn, worker);
        return true;
      }
    }
    return false;
  }

  private boolean startTurn(Node call, int cost, int number, int bound) {
    Stage stage = stage(number);
    int worker = bound == ANY_WORKER ? stage.idlest() * shape.team() : bound;
    int team = worker / shape.team();
    if (worker == NO_WORKER || !stage.hasRoom(team, cost)) {
      return false;
    }
    Turn turn = new Turn(call.kernel(), team, new TreeMap<>());
    stage.turns.add(turn);
    stage.loads[team] += cost;
    seat(call, number, turn, worker);
    return true;
  }

  private void seat(Node call, int number, Turn turn, int worker) {
    turn.calls.put(worker, call);
    for (int value : call.results()) {
      stageOf[value] = number;
      workerOf[value] = worker;
    }
  }

  private Stage stage(int number) {
    if (number == stages.size()) {
      stages.add(new Stage(new ArrayList<>(), new int[shape.workers() / shape.team()]));
    }
    return stages.get(number);
  }
}
