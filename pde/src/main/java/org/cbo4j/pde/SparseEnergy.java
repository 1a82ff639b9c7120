package org.cbo4j.pde;

import java.io.Serializable;
import java.util.Optional;
import org.cbo4j.Objective;
import org.cbo4j.SearchSpace;
import org.cbo4j.Variable;
import org.cbo4j.internal.shared.WorkerObjective;
import org.cbo4j.spi.Kernels;
import org.cbo4j.spi.Rng;

/** The energy of a wide layer of sines, at the cost of only the units that are in use. */
final class SparseEnergy extends WorkerObjective implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * A reported energy is the mean of so many samples, or of as many as so many multiplications buy.
   */
  private static final int MOST_SAMPLES = 128;

  private static final double MOST_WORK = 4e9;

  private final transient Energy energy;
  private final int units;

  private record SerialForm(Energy energy, int units) implements Serializable {
    private Object readResolve() {
      return new SparseEnergy(energy, units);
    }
  }

  SparseEnergy(Energy energy, int units) {
    this.energy = energy;
    this.units = units;
  }

  private Object writeReplace() {
    return new SerialForm(energy, units);
  }

  @Override
  public boolean isNoisy() {
    return true;
  }

  @Override
  public Optional<SearchSpace> space() {
    return Optional.of(SearchSpace.of(parameterCount(), Variable.startingIn(-1, 1).withScale(1)));
  }

  private int parameterCount() {
    return Wave.parameterCount(energy.inputs(), units);
  }

  @Override
  public Worker newWorker(Kernels kernels) {
    return new Worker() {
      private long key;

      @Override
      public void resample(long next) {
        key = next;
      }

      @Override
      public double value(double[] x) {
        return on(key, inUse(x));
      }

      @Override
      public double referenceValue(double[] x) {
        SineNetwork network = inUse(x);
        double work =
            (double) network.weights().length * energy.draw(0, kernels).points()[0].length;
        int samples = (int) Math.max(2, Math.min(MOST_SAMPLES, MOST_WORK / work));
        double sum = 0;
        for (int i = 0; i < samples; i++) {
          sum += on(Rng.key(-1, i), network);
        }
        return sum / samples;
      }

      private double on(long sample, SineNetwork network) {
        try (Objective.Worker worker = network.shape().objective(energy).newWorker(kernels)) {
          worker.resample(sample);
          return worker.value(network.weights());
        }
      }
    };
  }

  private SineNetwork inUse(double[] x) {
    checkLength(x, parameterCount());
    return SineNetwork.of(Wave.fromWeights(x, energy.inputs()), energy.inputs(), 1);
  }

  @Override
  public String toString() {
    return "energy of a network of at most " + units + " sines";
  }
}
