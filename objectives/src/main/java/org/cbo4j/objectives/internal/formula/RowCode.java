package org.cbo4j.objectives.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cbo4j.objectives.internal.formula.RowProgram.Action;
import org.cbo4j.objectives.internal.formula.RowProgram.Instruction;
import org.cbo4j.objectives.internal.formula.Value.Constant;
import org.cbo4j.objectives.internal.formula.Value.Ramp;
import org.cbo4j.objectives.internal.formula.Value.Row;
import org.cbo4j.objectives.internal.formula.Value.Scalar;
import org.cbo4j.objectives.internal.formula.Value.Scaled;

/**
 * Collects the instructions of one {@link RowProgram}, folding signs into sums and computing
 * nothing twice.
 */
final class RowCode {
  private static final Constant ONE = new Constant(1);
  // With Loop's limit on the index, this keeps their sum within an int.
  private static final int MAX_OFFSET = 100_000_000;

  private final ScalarCode scalars;
  private final List<Instruction> instructions = new ArrayList<>();
  private final Map<List<?>, Row> known = new HashMap<>();

  RowCode(ScalarCode scalars) {
    this.scalars = scalars;
  }

  RowProgram finish(Value result) {
    return new RowProgram(instructions, row(result).instruction());
  }

  /** Returns the result of an action, which {@code key} and the operands identify. */
  Row compute(Object key, Action action, Row... operands) {
    List<Row> inputs = List.of(operands);
    return known.computeIfAbsent(
        List.of(key, inputs),
        unused -> {
          instructions.add(new Instruction(action, inputs));
          return new Row(instructions.size() - 1);
        });
  }

  /** Applies an operator, at least one of whose operands is no scalar. */
  Value apply(Operator operator, Value a, Value b, Value c) {
    return switch (operator) {
      case ADD -> a instanceof Scalar ? add(b, a) : add(a, b);
      case SUBTRACT -> b instanceof Scalar s ? add(a, scalars.negate(s)) : add(negate(b), a);
      case MULTIPLY -> a instanceof Scalar ? multiply(b, a) : multiply(a, b);
      default -> compute(operator, action(operator), row(a), row(b), row(c));
    };
  }

  private Value multiply(Value a, Value b) {
    return b instanceof Scalar factor
        ? new Scaled(factor, row(a))
        : compute(Operator.MULTIPLY, action(Operator.MULTIPLY), row(a), row(b));
  }

  private Value negate(Value a) {
    Scaled scaled = scaled(a);
    return new Scaled(scalars.negate(scaled.factor()), scaled.row());
  }

  /** Returns a + b, where a is no scalar. */
  private Value add(Value a, Value b) {
    if (a instanceof Ramp ramp
        && b instanceof Constant shift
        && shift.value() == Math.rint(shift.value())
        && Math.abs(ramp.offset() + shift.value()) <= MAX_OFFSET) {
      return new Ramp(ramp.offset() + (int) shift.value());
    }
    if (b instanceof Scalar offset) {
      return affine(exact(a), offset);
    }
    return b instanceof Scaled ? addScaled(exact(b), row(a)) : addScaled(exact(a), row(b));
  }

  private Row addScaled(Scaled scaled, Row other) {
    int factor = scalars.slot(scaled.factor());
    return compute(
        List.of("addScaled", factor),
        (f, a, b, c) -> f.kernels.addScaled(f.scalars[factor], a, b, f.out, f.n),
        scaled.row(),
        other);
  }

  private Row affine(Scaled scaled, Scalar shift) {
    int factor = scalars.slot(scaled.factor());
    int offset = scalars.slot(shift);
    return compute(
        List.of("affine", factor, offset),
        (f, a, b, c) -> f.kernels.affine(f.scalars[factor], a, f.scalars[offset], f.out, f.n),
        scaled.row());
  }

  /**
   * Returns a value as a product that needs no rounding. Fusing any other into a sum would change
   * results: 1 − 0.1·t at t = 10 would be negative.
   */
  private Scaled exact(Value value) {
    return value instanceof Scaled scaled
            && scaled.factor() instanceof Constant factor
            && Math.abs(factor.value()) == 1
        ? scaled
        : new Scaled(ONE, row(value));
  }

  private Scaled scaled(Value value) {
    return value instanceof Scaled scaled ? scaled : new Scaled(ONE, row(value));
  }

  /** Returns a value as a row that is really computed. */
  Row row(Value value) {
    if (value instanceof Scalar scalar) {
      int slot = scalars.slot(scalar);
      return compute(scalar, (f, a, b, c) -> Arrays.fill(f.out, 0, f.n, f.scalars[slot]));
    }
    if (value instanceof Scaled scaled) {
      return affine(
          scaled, new Constant(-0.0)); // Adding −0 changes nothing, not even a zero's sign.
    }
    if (value instanceof Ramp ramp) {
      return compute(
          ramp,
          (f, a, b, c) -> {
            for (int j = 0; j < f.n; j++) {
              f.out[j] = f.first + ramp.offset() + j;
            }
          });
    }
    return (Row) value;
  }

  private static Action action(Operator operator) {
    return switch (operator) {
      case ADD -> (f, a, b, c) -> f.kernels.add(a, b, f.out, f.n);
      case MULTIPLY -> (f, a, b, c) -> f.kernels.multiply(a, b, f.out, f.n);
      case DIVIDE -> (f, a, b, c) -> f.kernels.divide(a, b, f.out, f.n);
      case ABS -> (f, a, b, c) -> f.kernels.abs(a, f.out, f.n);
      case SQRT -> (f, a, b, c) -> f.kernels.sqrt(a, f.out, f.n);
      case EXP -> (f, a, b, c) -> f.kernels.exp(a, f.out, f.n);
      case LOG -> (f, a, b, c) -> f.kernels.log(a, f.out, f.n);
      case SIN -> (f, a, b, c) -> f.kernels.sin(a, f.out, f.n);
      case COS -> (f, a, b, c) -> f.kernels.cos(a, f.out, f.n);
      default ->
          (f, a, b, c) -> {
            for (int j = 0; j < f.n; j++) {
              f.out[j] = operator.apply(a[j], b[j], c[j]);
            }
          };
    };
  }
}
