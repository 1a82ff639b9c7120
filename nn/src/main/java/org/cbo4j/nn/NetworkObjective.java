package org.cbo4j.nn;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cbo4j.SearchSpace;
import org.cbo4j.Variable;
import org.cbo4j.internal.shared.WorkerObjective;
import org.cbo4j.nn.SampledLoss.Sample;
import org.cbo4j.spi.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * A sampled loss as a function of a network's parameters. It can be sent to a cluster if its loss
 * and its activation can.
 */
final class NetworkObjective extends WorkerObjective implements Serializable {
  private static final long serialVersionUID = 1L;

  private final transient ParameterLayout layers;
  private final transient SampledLoss loss;
  private final transient SearchSpace space;
  private final double start;

  private record SerialForm(List<Integer> widths, Activation activation, Object loss, double start)
      implements Serializable {
    private Object readResolve() {
      return new NetworkObjective(
          new ParameterLayout(widths, activation), (SampledLoss) loss, start);
    }
  }

  NetworkObjective(ParameterLayout layers, SampledLoss loss, double start) {
    this.layers = layers;
    this.loss = loss;
    this.start = start;
    space =
        SearchSpace.of(layers.parameterCount(), Variable.startingIn(-start, start).withScale(1));
  }

  private Object writeReplace() {
    Object sent = loss instanceof Regression regression ? regression.serialForm() : loss;
    return new SerialForm(layers.widths(), layers.activation(), sent, start);
  }

  @Override
  public boolean isNoisy() {
    return loss.isNoisy();
  }

  @Override
  public boolean hasGradient() {
    return layers.activation() instanceof Activation.Differentiable;
  }

  @Override
  public Optional<SearchSpace> space() {
    return Optional.of(space);
  }

  @Override
  public Worker newWorker(Kernels kernels) {
    return new NetworkWorker(kernels);
  }

  /** A sample, ready for the kernels. */
  private final class Prepared {
    final Sample sample;
    final Tiles points;
    final double[][] outputs;

    Prepared(Sample sample) {
      this.sample = sample;
      points = Tiles.of(sample.points(), layers.width(0));
      outputs = new double[loss.outputs()][points.count()];
    }

    double value(ForwardPass forward) {
      forward.evaluate(points, outputs);
      return sample.value(outputs);
    }
  }

  private final class NetworkWorker implements Worker {
    private final Kernels kernels;
    private final ForwardPass forward;
    private @Nullable BackwardPass backward;
    private @Nullable Prepared current;
    private double[][] slopes = {{}};
    private long key;

    NetworkWorker(Kernels kernels) {
      this.kernels = kernels;
      forward = new ForwardPass(layers, kernels);
    }

    @Override
    public void resample(long next) {
      if (next != key && loss.isNoisy()) {
        key = next;
        current = null;
      }
    }

    private Prepared current() {
      if (current == null) {
        current = new Prepared(loss.draw(key, kernels));
      }
      return current;
    }

    @Override
    public double value(double[] x) {
      forward.load(x);
      return current().value(forward);
    }

    @Override
    public double referenceValue(double[] x) {
      if (!loss.isNoisy()) {
        return value(x);
      }
      forward.load(x);
      return loss.reference(sample -> new Prepared(sample).value(forward), kernels);
    }

    @Override
    public double gradient(double[] x, double[] out) {
      if (!(layers.activation() instanceof Activation.Differentiable activation)) {
        throw new UnsupportedOperationException("the network's activation has no derivative");
      }
      if (backward == null) {
        backward = new BackwardPass(layers, forward, activation, kernels);
      }
      Prepared prepared = current();
      forward.load(x);
      forward.evaluate(prepared.points, prepared.outputs);
      if (slopes[0].length != prepared.points.count()) {
        slopes = new double[loss.outputs()][prepared.points.count()];
      }
      for (double[] row : slopes) {
        Arrays.fill(row, 0);
      }
      double value = prepared.sample.gradient(prepared.outputs, slopes);
      backward.propagate(x, prepared.points, slopes, out);
      return value;
    }
  }

  @Override
  public String toString() {
    return "loss of a network with the widths " + layers.widths();
  }
}
