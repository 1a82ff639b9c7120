package org.cbo4j.objectives.internal.formula;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.cbo4j.objectives.internal.formula.Value.Constant;
import org.cbo4j.objectives.internal.formula.Value.Scalar;
import org.cbo4j.objectives.internal.formula.Value.Slot;

/** Collects the steps on single numbers, folding constants and computing nothing twice. */
final class ScalarCode {
  /** The steps of the formula or of one loop's body, and the results that hold inside it. */
  private record Block(List<Step> steps, Map<List<?>, Slot> known) {}

  private final DoubleArrayList initial = new DoubleArrayList();
  private final Map<Constant, Integer> constants = new HashMap<>();
  private final Deque<Block> blocks = new ArrayDeque<>();

  void begin() {
    blocks.push(new Block(new ArrayList<>(), new HashMap<>()));
  }

  Step[] end() {
    return blocks.pop().steps().toArray(Step[]::new);
  }

  void add(Step step) {
    blocks.element().steps().add(step);
  }

  /** Returns the contents of a new frame's slots. */
  double[] initial() {
    return initial.toDoubleArray();
  }

  Slot newSlot() {
    initial.add(0);
    return new Slot(initial.size() - 1);
  }

  int slot(Scalar scalar) {
    if (scalar instanceof Slot slot) {
      return slot.index();
    }
    return constants.computeIfAbsent(
        (Constant) scalar,
        constant -> {
          initial.add(constant.value());
          return initial.size() - 1;
        });
  }

  /**
   * Returns the result that {@code key} identifies. If it is new, adds the step that sets a slot to
   * it.
   */
  Slot compute(List<?> key, IntFunction<Step> step) {
    for (Block block : blocks) {
      Slot known = block.known().get(key);
      if (known != null) {
        return known;
      }
    }
    Slot result = newSlot();
    add(step.apply(result.index()));
    blocks.element().known().put(key, result);
    return result;
  }

  Scalar apply(Operator operator, Scalar a, Scalar b, Scalar c) {
    if (a instanceof Constant p && b instanceof Constant q && c instanceof Constant r) {
      return new Constant(operator.apply(p.value(), q.value(), r.value()));
    }
    int i = slot(a);
    int j = slot(b);
    int k = slot(c);
    return compute(
        List.of(operator, a, b, c),
        out ->
            f -> {
              double[] s = f.scalars;
              s[out] = operator.apply(s[i], s[j], s[k]);
            });
  }

  Scalar negate(Scalar a) {
    return apply(Operator.MULTIPLY, new Constant(-1), a, a);
  }
}
