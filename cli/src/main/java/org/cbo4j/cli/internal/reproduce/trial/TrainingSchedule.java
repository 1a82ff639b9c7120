package org.cbo4j.cli.internal.reproduce.trial;

import java.util.List;
import java.util.stream.IntStream;
import org.cbo4j.catalog.Spec;
import org.cbo4j.internal.shared.Numbers;

/**
 * The paper's training of a network by Adam-CBO. A run too short for its phases has them at fixed
 * shares of its length, and its noise dies faster in proportion.
 */
public final class TrainingSchedule {
  private static final double LAMBDA = 0.2;

  private TrainingSchedule() {}

  /** Batches of 5 with noise for 50,000 steps, and then batches of 10 without. */
  public static Spec frequency(long steps, boolean authors) {
    List<Long> at = phases(steps, new long[] {50_000}, 0.5);
    return swarm(authors)
        .with("batch", piecewise(at, 5, 10))
        .with("lambda", LAMBDA)
        .with("sigma", noise(100, 50_000, at.get(0)));
  }

  /**
   * Batches of 5 with noise, of 20 from step 30,000 and of 100 from 80,000; short steps from
   * 150,000.
   */
  public static Spec depth(int k, long steps, boolean authors) {
    List<Long> at = phases(steps, new long[] {30_000, 80_000, 150_000}, 0.3, 0.6, 0.9);
    int every = k == 2 ? 20 : k == 3 ? 50 : 100;
    return swarm(authors)
        .with("batch", piecewise(at.subList(0, 2), 5, 20, 100))
        .with("lambda", piecewise(at.subList(2, 3), LAMBDA, 0.01))
        .with("sigma", noise(every, 30_000, at.get(0)));
  }

  /**
   * The paper gives no α. The authors' 50 hardly tells networks apart while all are nearly
   * constant.
   */
  private static Spec swarm(boolean authors) {
    Spec swarm = Spec.of("adam-cbo").with("particles", 500).with("noise", Spec.of("uniform"));
    return authors ? swarm.with("alpha", 50) : swarm;
  }

  private static List<Long> phases(long steps, long[] printed, double... shares) {
    return IntStream.range(0, printed.length)
        .mapToObj(
            i ->
                Math.max(
                    i + 1,
                    Math.min(printed[i], Math.round(shares[i] * (double) Math.max(10, steps)))))
        .toList();
  }

  /** The authors' σ = 0.99^(t/every), which the paper turns off at a printed step. */
  private static Spec noise(int every, long printed, long off) {
    double period =
        Double.parseDouble(Numbers.format((double) (every * off) / (double) printed, 3));
    return piecewise(List.of(off), Spec.of("exponential").with("every", period), 0);
  }

  private static Spec piecewise(List<Long> at, Object... values) {
    return Spec.of("piecewise").with("at", at).with("values", List.of(values));
  }
}
