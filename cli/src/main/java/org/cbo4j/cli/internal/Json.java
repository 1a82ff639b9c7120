package org.cbo4j.cli.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cbo4j.internal.Numbers;

/** Writes strict JSON in ASCII. A number that is not finite becomes null. */
final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .build();

  private Json() {}

  /** Prints one object on one line. Values are text, numbers, double arrays, lists and maps. */
  static void print(Map<String, ?> object, PrintWriter out) {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      write(object, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.println();
  }

  private static void write(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> members) {
      json.writeStartObject();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        json.writeFieldName(member.getKey().toString());
        write(member.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof double[] numbers) {
      write(Arrays.stream(numbers).boxed().toList(), json);
    } else if (value instanceof Double number) {
      json.writeRawValue(Double.isFinite(number) ? Numbers.format(number) : "null");
    } else {
      json.writeObject(value);
    }
  }
}
