package org.sortproof.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sortproof.audit.Fault;
import org.sortproof.check.Findings;
import org.sortproof.kernel.Relation;
import org.sortproof.log.LevelCounts;
import org.sortproof.network.Network;

/** Results as JSON objects. Their keys are part of the released interface. */
public final class Json {
  private Json() {}

  /** A network, as pairs of channels from 0. */
  public static JsonArray of(Network network) {
    return array(
        network.comparators(),
        comparator -> numbers(IntStream.of(comparator.min(), comparator.max())));
  }

  /** A network with its channels, size and depth. */
  public static JsonObject withSizes(Network network) {
    JsonObject json = new JsonObject();
    json.addProperty("channels", network.channels());
    json.addProperty("size", network.size());
    json.addProperty("depth", network.depth());
    json.add("network", of(network));
    return json;
  }

  static JsonObject of(Relation.Term term) {
    JsonObject json = new JsonObject();
    json.addProperty("channels", term.channels());
    json.addProperty("plus", term.plus());
    return json;
  }

  static JsonObject of(Fault fault) {
    JsonObject json = new JsonObject();
    if (!fault.file().isEmpty()) {
      json.addProperty("file", fault.file());
    }
    new TreeMap<>(fault.position()).forEach(json::addProperty);
    if (!fault.rule().isEmpty()) {
      json.addProperty("rule", fault.rule());
    }
    json.addProperty("reason", fault.reason());
    if (!fault.flaw().text.isEmpty()) {
      json.addProperty("text", fault.flaw().text);
    }
    return json;
  }

  /** The table of levels. */
  public static JsonArray levels(List<LevelCounts> levels) {
    return array(levels, Json::element);
  }

  /** An array with an element for each item. */
  public static <T> JsonArray array(List<T> items, Function<T, JsonElement> element) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(element.apply(item)));
    return array;
  }

  /** An array of numbers. */
  public static JsonArray numbers(IntStream numbers) {
    JsonArray array = new JsonArray();
    numbers.forEachOrdered(array::add);
    return array;
  }

  /** An array of texts. */
  public static JsonArray strings(List<String> strings) {
    return array(strings, JsonPrimitive::new);
  }

  static void add(Findings findings, JsonObject json) {
    json.addProperty("kind", findings.kind());
    findings.keys().forEach((key, value) -> json.add(key, element(value)));
  }

  private static JsonElement element(Object value) {
    if (value instanceof Map<?, ?> map) {
      JsonObject json = new JsonObject();
      map.forEach((key, inner) -> json.add(key.toString(), element(inner)));
      return json;
    }
    if (value instanceof List<?> list) {
      return array(list, Json::element);
    }
    if (value instanceof LevelCounts level) {
      JsonObject json = new JsonObject();
      json.addProperty("size", level.size());
      json.addProperty("generated", level.generated());
      json.addProperty("redundant", level.redundant());
      json.addProperty("subsumed", level.subsumed());
      json.addProperty("survivors", level.survivors());
      return json;
    }
    return value instanceof Number number
        ? new JsonPrimitive(number)
        : new JsonPrimitive(value.toString());
  }
}
