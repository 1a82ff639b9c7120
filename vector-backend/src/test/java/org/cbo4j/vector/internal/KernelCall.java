package org.cbo4j.vector.internal;

import org.cbo4j.backend.AdamStep;
import org.cbo4j.backend.BackendKernels;
import org.cbo4j.backend.LinearMap;

/** One call of each kernel, which leaves all of its results in the rows that it is given. */
enum KernelCall {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  AFFINE,
  ADD_SCALED,
  ADD_SCALED_RANGE,
  CLAMP,
  MAP,
  ABS,
  SQRT,
  EXP,
  LOG,
  SIN,
  COS,
  WAVE,
  SUM,
  DOT,
  RASTRIGIN,
  WEIGHTED_SUM,
  GAUSSIAN,
  UNIFORM,
  ADAM_MOVE,
  CBO_MOVE;

  private static final AdamStep STEP = new AdamStep(0.9, 0.99, 0.1, 1e-8, 0.3);
  private static final LinearMap[] MAPS = {
    new LinearMap(0.3, -1 / 0.3, -1, 2 / 0.3, 2),
    new LinearMap(2, -0.0, -0.0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY),
    new LinearMap(2, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, 0, 0)
  };
  private static final double[] WEIGHTS = {0.3, 0, 0.7};

  /** Calls the kernel on five rows. An elementwise one writes n results to row {@code target}. */
  void run(BackendKernels kernels, double[][] rows, int target, int n) {
    double[] a = rows[0];
    double[] b = rows[1];
    double[] out = rows[target];
    switch (this) {
      case ADD -> kernels.add(a, b, out, n);
      case SUBTRACT -> kernels.subtract(a, b, out, n);
      case MULTIPLY -> kernels.multiply(a, b, out, n);
      case DIVIDE -> kernels.divide(a, b, out, n);
      case AFFINE -> kernels.affine(0.3, a, 0.7, out, n);
      case ADD_SCALED -> kernels.addScaled(0.3, a, b, out, n);
      case ADD_SCALED_RANGE -> kernels.addScaled(0.3, a, b, out, n / 3, n);
      case CLAMP -> kernels.clamp(a, b, rows[2], n);
      case MAP -> kernels.map(MAPS[target % MAPS.length], a, out, n);
      case ABS -> kernels.abs(a, out, n);
      case SQRT -> kernels.sqrt(a, out, n);
      case EXP -> kernels.exp(a, out, n);
      case LOG -> kernels.log(a, out, n);
      case SIN -> kernels.sin(a, out, n);
      case COS -> kernels.cos(a, out, n);
      case WAVE -> kernels.wave(target == 0, 2 * Math.PI, a, out, n);
      case SUM -> out[0] = kernels.sum(a, n);
      case DOT -> out[0] = kernels.dot(a, b, n);
      case RASTRIGIN -> out[0] = kernels.rastrigin(a, 1.3);
      case WEIGHTED_SUM -> kernels.weightedSum(rows, 1, WEIGHTS, WEIGHTS.length, a);
      case GAUSSIAN -> kernels.gaussian(Double.doubleToLongBits(a[0]), out);
      case UNIFORM -> kernels.uniform(Double.doubleToLongBits(a[0]), out);
      case ADAM_MOVE -> kernels.adamMove(a, b, rows[2], rows[3], rows[4], STEP);
      case CBO_MOVE -> kernels.cboMove(a, b, rows[2], 0.1, 0.3);
    }
  }
}
