package org.cbo4j.objectives.internal.formula;

/** A word of a formula, and the offset in the text at which it starts. */
record Token(Kind kind, String text, int position) {
  enum Kind {
    NUMBER,
    NAME,
    QUOTED_NAME,
    SYMBOL,
    END
  }

  boolean is(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }

  boolean isName() {
    return kind == Kind.NAME || kind == Kind.QUOTED_NAME;
  }
}
