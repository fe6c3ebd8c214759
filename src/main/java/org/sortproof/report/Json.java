package org.sortproof.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.sortproof.kernel.Relation;
import org.sortproof.log.LevelCounts;
import org.sortproof.network.Network;

/** A result as a JSON object, key by key. The keys are part of the released interface. */
public final class Json {
  public final JsonObject object = new JsonObject();

  /** A network with its channels, size and depth. */
  public static Json withSizes(Network network) {
    return new Json()
        .put("channels", network.channels())
        .put("size", network.size())
        .put("depth", network.depth())
        .put("network", network);
  }

  /** Adds a key, unless its value is an optional one that is absent. */
  public Json put(String key, Object value) {
    if (value instanceof Optional<?> optional) {
      optional.ifPresent(present -> put(key, present));
    } else if (value instanceof OptionalInt optional) {
      optional.ifPresent(present -> put(key, present));
    } else if (value instanceof OptionalLong optional) {
      optional.ifPresent(present -> put(key, present));
    } else {
      object.add(key, element(value));
    }
    return this;
  }

  /** Adds a key, unless its value is an empty list or text. */
  public Json putAny(String key, Object value) {
    boolean isEmpty = value.equals("") || (value instanceof Collection<?> list && list.isEmpty());
    return isEmpty ? this : put(key, value);
  }

  /** Adds the keys of a map, in its order. */
  public Json putAll(Map<?, ?> keys) {
    keys.forEach((key, value) -> put(key.toString(), value));
    return this;
  }

  /** A network is its pairs of channels from 0. What is not named here is its text. */
  private static JsonElement element(Object value) {
    if (value instanceof Json json) {
      return json.object;
    } else if (value instanceof Number number) {
      return new JsonPrimitive(number);
    } else if (value instanceof Boolean truth) {
      return new JsonPrimitive(truth);
    } else if (value instanceof Map<?, ?> map) {
      return new Json().putAll(map).object;
    } else if (value instanceof Collection<?> items) {
      return element(items.stream());
    } else if (value instanceof Stream<?> items) {
      JsonArray array = new JsonArray();
      items.forEachOrdered(item -> array.add(element(item)));
      return array;
    } else if (value instanceof Network network) {
      return element(network.comparators().stream().map(c -> List.of(c.min(), c.max())));
    } else if (value instanceof Relation.Term term) {
      return new Json().put("channels", term.channels()).put("plus", term.plus()).object;
    } else if (value instanceof LevelCounts level) {
      return new Json()
          .put("size", level.size())
          .put("generated", level.generated())
          .put("redundant", level.redundant())
          .put("subsumed", level.subsumed())
          .put("survivors", level.survivors())
          .object;
    }
    return new JsonPrimitive(value.toString());
  }

  @Override
  public String toString() {
    return object.toString();
  }
}
