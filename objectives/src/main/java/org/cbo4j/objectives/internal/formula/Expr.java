package org.cbo4j.objectives.internal.formula;

import java.util.List;

/** A node of a formula's tree. A position is an offset in the text. */
sealed interface Expr {
  record Literal(double value) implements Expr {}

  record Name(String name, int position) implements Expr {}

  /** x[index]. */
  record Element(Expr index, int position) implements Expr {}

  record Call(Operator operator, List<Expr> arguments) implements Expr {}

  /** Operations from left to right. It is a list, so that a long sum is not a deep tree. */
  record Chain(Expr first, List<Link> links) implements Expr {
    boolean isSum() {
      Operator operator = links.get(0).operator();
      return operator == Operator.ADD || operator == Operator.SUBTRACT;
    }
  }

  record Link(Operator operator, Expr operand) {}

  /**
   * A sum or a product.
   *
   * @param limits the first and the last index, or neither to run over all variables
   * @param innermost whether the body holds no other reduction
   */
  record Reduction(
      Operator operator,
      String index,
      List<Expr> limits,
      Expr body,
      boolean innermost,
      int position)
      implements Expr {}
}
