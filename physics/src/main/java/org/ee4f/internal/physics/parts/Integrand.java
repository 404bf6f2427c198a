package org.ee4f.internal.physics.parts;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ee4f.Virtual;
import org.ee4f.internal.amplitudes.Amplitude;
import org.ee4f.internal.physics.collision.Collision;
import org.ee4f.internal.physics.collision.Resummation;
import org.ee4f.internal.physics.random.UnitPoint;

/**
 * A function on the unit cube that has its own points and grids, with all that a run must know of
 * it. Each is a constant of the class that has its formula.
 */
public final class Integrand implements Serializable {
  private static final long serialVersionUID = 1;
  private static final double DOUBLE_POLE_COST = 20_000;

  /** The passes that it learns from. */
  public enum Schooling {
    /** It takes its teacher's grids as they are. */
    NONE,
    /** All other integrands start from its grids. */
    FIRST,
    /** It has few grids of its own. */
    SHORT,
    /** It has those of a photon. */
    LONG,
    /** It is a loop, which is too dear to train grids on and fits its {@link LoopModel} instead. */
    FIT,
    /** Its grids are fitted for events of equal weight. */
    UNWEIGHTING,
    FIT_AND_UNWEIGHTING
  }

  /** Whether the structure functions of both beams fold it. */
  enum Folding {
    NEVER,
    ALWAYS,
    /** With {@link Resummation#FOLDED}. */
    IF_ASKED,
    /** The same, and σ̂ lacks a part of it. */
    IF_ASKED_LESS_FIRST_ORDER
  }

  /** What is traced. The first time for an integrand, it adds its own grids to the table. */
  public interface Terms {
    WeightedPoint at(Ingredients from, UnitPoint point);

    /** Returns what the model of its loop is fitted to. */
    default LoopTerms.Sample sample(Ingredients from, UnitPoint point) {
      throw new UnsupportedOperationException("the integrand has no loop");
    }

    /** Tries a point for an event of equal weight. */
    default Decision decide(Ingredients from, UnitPoint point) {
      return Decision.hitOrMiss(from, at(from, point), point.next());
    }

    /** Returns the {@link Decision.Label#OWN_SHARE} of such a point as its weight. */
    default WeightedPoint share(Ingredients from, UnitPoint point, boolean hasLoop) {
      return at(from, point);
    }
  }

  /**
   * How it is integrated.
   *
   * @param nanoseconds about those of a core for a point of CC11. It is a fixed estimate, because a
   *     measured time would make the sharing of points, and so the result, differ from run to run
   * @param unevenness about its error on quasi-random points, over that on as many random ones
   * @param teacher the integrand whose grids it starts from, if that is no Born term
   * @param amplitudes those that it needs beside the Born term
   */
  record Traits(
      double nanoseconds,
      double unevenness,
      Schooling schooling,
      Folding folding,
      Optional<Integrand> teacher,
      List<Amplitude> amplitudes) {
    Traits(
        double nanoseconds,
        double unevenness,
        Schooling schooling,
        Folding folding,
        Amplitude... amplitudes) {
      this(nanoseconds, unevenness, schooling, folding, Optional.empty(), List.of(amplitudes));
    }

    Traits after(Integrand other) {
      return new Traits(
          nanoseconds, unevenness, schooling, folding, Optional.of(other), amplitudes);
    }
  }

  private final String key;
  private final transient Traits traits;
  private final transient Terms terms;

  /** The key names it in checkpoints and seeds its random numbers, so it never changes. */
  Integrand(String key, Traits traits, Terms terms) {
    this.key = key;
    this.traits = traits;
    this.terms = terms;
  }

  /** Returns them all. */
  public static List<Integrand> all() {
    return Stream.of(
            BornTerms.ALL,
            LoopTerms.ALL,
            Convolution.ALL,
            PhotonTerms.ALL,
            List.of(CounterTerms.COUNTER_TERMS),
            BothBeams.ALL,
            MatchedEvents.ALL)
        .flatMap(List::stream)
        .toList();
  }

  private Object readResolve() {
    return all().stream().filter(x -> x.key.equals(key)).findFirst().orElseThrow();
  }

  public String key() {
    return key;
  }

  public Terms terms() {
    return terms;
  }

  public double unevenness() {
    return traits.unevenness;
  }

  public Schooling schooling() {
    return traits.schooling;
  }

  /** Returns about the nanoseconds that a core takes for a point. */
  public double cost(Collision collision) {
    if (equals(LoopTerms.REST) && collision.technique().virtual() != Virtual.FULL) {
      return DOUBLE_POLE_COST;
    }
    return traits.nanoseconds
        * (isLoop() ? collision.history().loopCost() : collision.history().treeCost());
  }

  /** Returns whether it is the loop of a cross section. */
  public boolean isLoop() {
    return schooling() == Schooling.FIT;
  }

  /** Returns whether events of equal weight are drawn from it. */
  public boolean isUnweighted() {
    return schooling() == Schooling.UNWEIGHTING || schooling() == Schooling.FIT_AND_UNWEIGHTING;
  }

  /** Returns whether the structure functions fold it. */
  public boolean isFolded(Resummation resummation) {
    return traits.folding == Folding.ALWAYS
        || (traits.folding != Folding.NEVER && resummation == Resummation.FOLDED);
  }

  /** Returns whether σ̂ has it just as a collision does. */
  public boolean isAlikeInHat(Collision collision) {
    return collision.beams().profile().isSharp()
        && !isFolded(collision.technique().resummation())
        && traits.folding != Folding.IF_ASKED_LESS_FIRST_ORDER;
  }

  /** Returns the integrand whose final grids it starts from. */
  public Optional<Integrand> teacher(Resummation resummation) {
    if (schooling() == Schooling.FIRST || traits.teacher.isPresent()) {
      return traits.teacher;
    }
    return Optional.of(isFolded(resummation) ? BornTerms.FOLDED : BornTerms.BORN);
  }

  /** Returns the amplitudes that it needs, with some approximation for the loop. */
  public Stream<Amplitude> amplitudes(Virtual virtual) {
    return Stream.concat(Stream.of(Amplitude.BORN), traits.amplitudes.stream())
        .map(x -> x == Amplitude.LOOP ? Amplitude.of(virtual) : x);
  }

  @Override
  public String toString() {
    return key;
  }
}
