package org.cbo4j.internal.optimizer.auto;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cbo4j.internal.setup.BuiltInOptimizer;
import org.cbo4j.internal.setup.ForwardingSetup;
import org.cbo4j.internal.setup.RunningStage;
import org.cbo4j.internal.setup.StartRange;
import org.cbo4j.spi.Optimizer;
import org.cbo4j.spi.OptimizerFactory;
import org.cbo4j.spi.Setup;
import org.cbo4j.spi.State;

/**
 * Runs an optimizer in other scales: its coordinates are the run's, each divided by a power of two,
 * which loses no digit. Along an axis whose scale is not 1, it starts within 3 scales of the guess.
 */
final class RescaledOptimizer implements BuiltInOptimizer {
  private final double[] scales;
  private final Optimizer inner;
  private double[][] rows = {};

  RescaledOptimizer(Setup setup, double[] scales, OptimizerFactory factory) {
    this.scales = scales;
    inner = factory.start(new RescaledSetup(setup));
  }

  Optimizer inner() {
    return inner;
  }

  private double[] inward(double[] u) {
    double[] v = new double[u.length];
    Arrays.setAll(v, j -> u[j] / scales[j]);
    return v;
  }

  private double[] outward(double[] v, double[] u) {
    Arrays.setAll(u, j -> v[j] * scales[j]);
    return u;
  }

  @Override
  public double[][] ask() {
    double[][] asked = inner.ask();
    if (rows.length != asked.length) {
      rows = new double[asked.length][scales.length];
    }
    for (int i = 0; i < rows.length; i++) {
      outward(asked[i], rows[i]);
    }
    return rows;
  }

  @Override
  public Optional<Blocks> blocks() {
    return inner.blocks();
  }

  @Override
  public void tell(double[] values) {
    inner.tell(values);
  }

  @Override
  public double[] estimate() {
    return outward(inner.estimate(), new double[scales.length]);
  }

  @Override
  public RunningStage runningStage() {
    return BuiltInOptimizer.runningStageOf(inner);
  }

  @Override
  public Optional<String> stage() {
    return inner.stage();
  }

  @Override
  public Status status() {
    return inner.status();
  }

  @Override
  public void exchange(State state) {
    inner.exchange(state);
  }

  /** Offers values alone: no stage of {@code auto} asks for a gradient or for residuals. */
  private final class RescaledSetup extends ForwardingSetup {
    private final StartRange start;

    RescaledSetup(Setup parent) {
      super(parent);
      double[] guess = inward(parent.guess().orElseThrow());
      double[] from = parent.startLower();
      double[] to = parent.startUpper();
      double[] lower = lower();
      double[] upper = upper();
      for (int j = 0; j < guess.length; j++) {
        if (scales[j] != 1) {
          from[j] = Math.max(lower[j], guess[j] - 3);
          to[j] = Math.min(upper[j], guess[j] + 3);
        }
      }
      start = new StartRange(from, to, Optional.of(guess));
    }

    @Override
    public double[] lower() {
      return inward(parent.lower());
    }

    @Override
    public double[] upper() {
      return inward(parent.upper());
    }

    @Override
    public double[] units() {
      return inward(parent.units());
    }

    @Override
    public double[] startLower() {
      return start.lower().clone();
    }

    @Override
    public double[] startUpper() {
      return start.upper().clone();
    }

    @Override
    public Optional<double[]> guess() {
      return start.guess().map(double[]::clone);
    }

    @Override
    public double[] startPoint(int particle) {
      return start.point(seed(), particle);
    }

    @Override
    public Optional<double[]> bestPoint() {
      return parent.bestPoint().map(RescaledOptimizer.this::inward);
    }

    @Override
    public double[] bestStart() {
      return inward(parent.bestStart());
    }

    @Override
    public List<PriorPoint> priorPoints() {
      return List.of();
    }

    @Override
    public boolean hasGradient() {
      return false;
    }

    @Override
    public int residualCount() {
      return 0;
    }
  }
}
