package org.sortproof.network;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.sortproof.io.BadInputException;
import org.sortproof.io.JsonText;

/** Reads SorterHunter's JSON (N and nw), and our own results (channels and network). */
final class JsonForm {
  private JsonForm() {}

  static Written read(String file, String text) {
    JsonObject object = JsonText.object(file, text);
    JsonElement list = object.get(object.has("nw") ? "nw" : "network");
    if (list == null || !list.isJsonArray()) {
      throw new BadInputException(file, "has no list of comparators under \"nw\" or \"network\"");
    }
    List<Written.Pair> pairs = new ArrayList<>();
    for (JsonElement element : list.getAsJsonArray()) {
      if (!(element instanceof JsonArray pair) || pair.size() != 2) {
        throw new BadInputException(
            file,
            "comparator "
                + (pairs.size() + 1)
                + " is not a pair of channels: "
                + Written.excerpt(element.toString()));
      }
      pairs.add(new Written.Pair(number(pair.get(0), file), number(pair.get(1), file), 0));
    }
    JsonElement channels = object.get(object.has("N") ? "N" : "channels");
    return new Written(
        channels == null ? OptionalInt.empty() : OptionalInt.of(number(channels, file)), pairs);
  }

  private static int number(JsonElement element, String file) {
    return Written.number(element.toString(), file, 0);
  }
}
