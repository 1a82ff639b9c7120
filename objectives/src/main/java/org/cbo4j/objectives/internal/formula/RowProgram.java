package org.cbo4j.objectives.internal.formula;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Instructions on whole rows, with their results placed in as few registers as will do. Immutable.
 */
final class RowProgram {
  /** Computes the first {@code f.n} elements of {@code f.out}, which may be one of the operands. */
  @FunctionalInterface
  interface Action {
    void run(Frame f, double[] a, double[] b, double[] c);
  }

  /** An action and the earlier instructions whose results it reads, at most three. */
  record Instruction(Action action, List<Value.Row> operands) {}

  private record Placed(Action action, int a, int b, int c, int out) {}

  // Doubles in all registers together: 32 KB, the first-level cache of most processors.
  private static final int CACHE = 4096;

  private final Placed[] steps;
  private final int registers;

  /** Keeps the instructions that lead to the result. */
  RowProgram(List<Instruction> instructions, int result) {
    // Going backwards, a register is taken at a row's last use and is free again before it is made.
    int[] register = new int[result + 1];
    Arrays.fill(register, -1);
    register[result] = 0;
    int count = 1;
    IntArrayList free = new IntArrayList();
    Deque<Placed> placed = new ArrayDeque<>();
    for (int i = result; i >= 0; i--) {
      if (register[i] < 0) {
        continue;
      }
      free.push(register[i]);
      int[] in = new int[3];
      List<Value.Row> operands = instructions.get(i).operands();
      for (int k = 0; k < operands.size(); k++) {
        int operand = operands.get(k).instruction();
        if (register[operand] < 0) {
          register[operand] = free.isEmpty() ? count++ : free.popInt();
        }
        in[k] = register[operand];
      }
      placed.push(new Placed(instructions.get(i).action(), in[0], in[1], in[2], register[i]));
    }
    steps = placed.toArray(Placed[]::new);
    registers = count;
  }

  /** Returns how many elements to compute at once. It orders sums, so no machine may change it. */
  static int chunk(int registers) {
    return Math.max(32, Integer.highestOneBit(CACHE / Math.max(4, registers)));
  }

  int registers() {
    return registers;
  }

  int size() {
    return steps.length;
  }

  /**
   * Computes one chunk, from {@code first} to at most {@code last}, and sets {@code f.n} to its
   * length.
   */
  double[] run(Frame f, int first, int last) {
    f.first = first;
    f.n = Math.min(chunk(registers), last - first + 1);
    double[][] rows = f.rows;
    for (Placed step : steps) {
      f.out = f.buffers[step.out()];
      step.action().run(f, rows[step.a()], rows[step.b()], rows[step.c()]);
      rows[step.out()] = f.out;
    }
    return rows[0];
  }
}
