package org.cbo4j.cli.internal.table;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.cbo4j.InvalidInputException;

/** Turns a file's bytes into text. */
final class Decoding {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final char MARK = 0xFEFF;
  private static final char DOS_END = 0x1A;

  private Decoding() {}

  /** A text, apart from the byte order mark that may open it. */
  record Text(String mark, String content) {}

  static Text decode(String source, byte[] bytes) {
    // A byte order mark in the string would double the size of every other character.
    boolean marked = startsWith(bytes, 0xEF, 0xBB) && bytes.length > 2 && bytes[2] == (byte) 0xBF;
    Charset charset = charsetOf(bytes);
    int skipped = marked && charset.equals(StandardCharsets.UTF_8) ? 3 : 0;
    String text = new String(bytes, skipped, bytes.length - skipped, charset);
    if (text.indexOf(0) >= 0) {
      throw new InvalidInputException(source + " is not text; save a workbook as CSV first");
    }
    int from = skipped == 0 && !text.isEmpty() && text.charAt(0) == MARK ? 1 : 0;
    int to = !text.isEmpty() && text.charAt(text.length() - 1) == DOS_END ? 1 : 0;
    return new Text(
        skipped + from > 0 ? String.valueOf(MARK) : "", text.substring(from, text.length() - to));
  }

  static Charset charsetOf(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE) || isMostlyZero(bytes, 1)) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF) || isMostlyZero(bytes, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    // Digits are the same in every code page, so a wrong guess can only garble a name.
    return startsWith(bytes, 0xEF, 0xBB) || isUtf8(bytes) ? StandardCharsets.UTF_8 : WINDOWS;
  }

  private static boolean isUtf8(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer rest = ByteBuffer.wrap(bytes);
    CharBuffer piece = CharBuffer.allocate(1 << 13);
    CoderResult result;
    do {
      result = decoder.decode(rest, piece.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }

  private static boolean startsWith(byte[] bytes, int first, int second) {
    return bytes.length >= 2 && bytes[0] == (byte) first && bytes[1] == (byte) second;
  }

  /** UTF-16 without a mark shows itself by the zero byte beside each ASCII character. */
  private static boolean isMostlyZero(byte[] bytes, int parity) {
    int pairs = Math.min(bytes.length / 2, 1000);
    return 2 * IntStream.range(0, pairs).filter(i -> bytes[2 * i + parity] == 0).count() > pairs;
  }
}
