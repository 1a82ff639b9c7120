package org.cbo4j.objectives.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cbo4j.backend.BackendKernels;
import org.cbo4j.objectives.internal.formula.RowProgram.Action;
import org.cbo4j.objectives.internal.formula.RowProgram.Instruction;
import org.cbo4j.objectives.internal.formula.Value.Constant;
import org.cbo4j.objectives.internal.formula.Value.Ramp;
import org.cbo4j.objectives.internal.formula.Value.Row;
import org.cbo4j.objectives.internal.formula.Value.Scalar;
import org.jspecify.annotations.Nullable;

/** Collects the instructions of one {@link RowProgram}, computing nothing twice. */
final class RowCode {
  // With Loop's limit on the index, this keeps their sum within an int.
  private static final int MAX_OFFSET = 100_000_000;

  private final ScalarCode scalars;
  private final List<Instruction> instructions = new ArrayList<>();
  private final Map<List<?>, Row> known = new HashMap<>();
  private final Map<Value, Product> products = new HashMap<>();

  /** The two factors of a row. If one is a scalar, it is the second. */
  record Product(Value left, Value right) {}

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

  /**
   * Applies an operator, at least one of whose operands is no scalar. No product is fused with a
   * sum: rounded once, 1 − 0.1·t would be negative at t = 10.
   */
  Value apply(Operator operator, Value a, Value b, Value c) {
    boolean commutes = operator == Operator.ADD || operator == Operator.MULTIPLY;
    if (commutes && a instanceof Scalar) {
      return apply(operator, b, a, a);
    }
    if (operator == Operator.ADD && b instanceof Scalar offset) {
      return shifted(a, offset);
    }
    if (operator == Operator.SUBTRACT && b instanceof Scalar offset) {
      return shifted(a, scalars.negate(offset));
    }
    if (operator == Operator.SUBTRACT && a instanceof Scalar offset) {
      return affine(new Constant(-1), b, offset);
    }
    if (operator == Operator.MULTIPLY) {
      // Adding −0 changes nothing, not even a zero's sign.
      Row product =
          b instanceof Scalar factor
              ? affine(factor, a, new Constant(-0.0))
              : compute(operator, action(operator), row(a), row(b));
      products.put(product, new Product(a, b));
      return product;
    }
    Product angle = operator == Operator.SIN || operator == Operator.COS ? factors(a) : null;
    if (angle != null && angle.right() instanceof Scalar frequency) {
      return wave(operator == Operator.COS, frequency, angle.left());
    }
    return compute(operator, action(operator), row(a), row(b), row(c));
  }

  /** Returns the factors of a value, if it is a product. */
  @Nullable Product factors(Value value) {
    return products.get(value);
  }

  private Value shifted(Value a, Scalar offset) {
    if (a instanceof Ramp ramp
        && offset instanceof Constant shift
        && shift.value() == Math.rint(shift.value())
        && Math.abs(ramp.offset() + shift.value()) <= MAX_OFFSET) {
      return new Ramp(ramp.offset() + (int) shift.value());
    }
    return affine(new Constant(1), a, offset);
  }

  /** Saves the pass that would multiply by the frequency. */
  private Row wave(boolean cosine, Scalar frequency, Value operand) {
    int slot = scalars.slot(frequency);
    return compute(
        List.of(cosine, frequency),
        (f, a, b, c) -> BackendKernels.of(f.kernels).wave(cosine, f.scalars[slot], a, f.out, f.n),
        row(operand));
  }

  private Row affine(Scalar factor, Value operand, Scalar offset) {
    int p = scalars.slot(factor);
    int q = scalars.slot(offset);
    return compute(
        List.of(factor, offset),
        (f, a, b, c) -> f.kernels.affine(f.scalars[p], a, f.scalars[q], f.out, f.n),
        row(operand));
  }

  /** Returns a value as a row that is really computed. */
  Row row(Value value) {
    if (value instanceof Scalar scalar) {
      int slot = scalars.slot(scalar);
      return compute(scalar, (f, a, b, c) -> Arrays.fill(f.out, 0, f.n, f.scalars[slot]));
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
      case SUBTRACT -> (f, a, b, c) -> f.kernels.subtract(a, b, f.out, f.n);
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
