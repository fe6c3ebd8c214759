package org.sortproof.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sortproof.check.Flaw;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Input;
import org.sortproof.io.JsonText;
import org.sortproof.io.Source;
import org.sortproof.io.Text;

/** What an earlier {@code verify --json} printed, each record of which must come out again. */
public final class Records {
  private static final List<String> HASHES = List.of("sha256", "unpackedSha256");

  /**
   * The keys that say how a proof or its check went, and not what was proved. Every other key is a
   * claim, so that a new one is compared unless it is put here.
   */
  private static final Set<String> DESCRIPTIONS =
      Set.of(
          "file",
          "error",
          "notes",
          "passedOver",
          "network",
          "networks",
          "levels",
          "witnesses",
          "spelling",
          "parts",
          "steps",
          "prefixLevel",
          "refutations",
          "checker",
          "answer",
          "inputSha256");

  private static final int MAX_BYTES = 1 << 28;

  private record Stored(String file, JsonObject json) {}

  private final List<Stored> records = new ArrayList<>();

  /** Each source holds JSON objects, one after another. Each must have a hash or a claim. */
  public Records(List<Source> sources) throws IOException {
    for (Source source : sources) {
      read(source).forEach(json -> records.add(new Stored(source.name(), json)));
    }
  }

  private static List<JsonObject> read(Source source) throws IOException {
    String file = source.name();
    List<JsonObject> records;
    try (Input input = source.open()) {
      byte[] text = Text.decode(input).readNBytes(MAX_BYTES + 1);
      if (text.length > MAX_BYTES) {
        throw BadInputException.limit(file, "is past the limit of 256 MB of records");
      }
      records = JsonText.objects(file, new String(text, UTF_8));
    }
    if (records.isEmpty()) {
      throw new BadInputException(file, "is empty, and not what 'sortproof verify --json' prints");
    }
    for (int i = 0; i < records.size(); i++) {
      JsonObject record = records.get(i);
      if (hashes(record).isEmpty()
          && claims(record).map(record::get).allMatch(JsonElement::isJsonNull)) {
        throw new BadInputException(
            file, "record " + (i + 1) + " has no hash and no claim, so it would check nothing");
      }
    }
    return records;
  }

  /** Whether a record may name a log by its plain bytes, which are hashed only on request. */
  public boolean needsUnpackedHash() {
    JsonElement certificate = new JsonPrimitive("certificate");
    return records.stream()
        .map(Stored::json)
        .anyMatch(json -> json.has("unpackedSha256") && !certificate.equals(json.get("kind")));
  }

  /** A rejection for each record that is matched by none of these verdicts, as they are written. */
  public List<Verdict> unmatched(List<Verdict> verdicts, Function<Verdict, JsonObject> writer) {
    List<JsonObject> written =
        records.isEmpty() ? List.of() : verdicts.stream().map(writer).toList();
    return records.stream()
        .filter(
            record ->
                written.stream().noneMatch(found -> differences(record.json, found).isEmpty()))
        .map(record -> rejection(record.file, record.json, nearest(record.json, written)))
        .toList();
  }

  /** The keys of the record that the verdict does not bear out. */
  private static List<String> differences(JsonObject record, JsonObject verdict) {
    Stream<String> hashes =
        HASHES.stream().filter(key -> record.has(key) && hasOtherBytes(record, verdict));
    Stream<String> claims =
        claims(record).filter(key -> !record.get(key).equals(value(verdict, key)));
    return Stream.concat(claims, hashes).toList();
  }

  /** Any hash may meet any other, since a proof may have been packed or unpacked since. */
  private static boolean hasOtherBytes(JsonObject record, JsonObject verdict) {
    return !hashes(record).isEmpty() && Collections.disjoint(hashes(record), hashes(verdict));
  }

  /** The verdict that the record was probably made from. */
  private static JsonObject nearest(JsonObject record, List<JsonObject> verdicts) {
    return verdicts.stream()
        .min(
            Comparator.comparing((JsonObject verdict) -> hasOtherBytes(record, verdict))
                .thenComparing(verdict -> !value(record, "file").equals(verdict.get("file")))
                .thenComparing(verdict -> differences(record, verdict).size()))
        .orElseGet(JsonObject::new);
  }

  private static Verdict rejection(String file, JsonObject record, JsonObject nearest) {
    String proof = record.get("file") instanceof JsonPrimitive name ? name.getAsString() : file;
    String reason =
        "no verdict matches the record of "
            + proof
            + ". The nearest is on "
            + value(nearest, "file")
            + ", where "
            + differences(record, nearest).stream()
                .map(key -> difference(key, record, nearest))
                .collect(Collectors.joining("; "));
    return Verdict.of(proof, Status.REJECTED, new Fault(Flaw.of(file, reason)));
  }

  private static String difference(String key, JsonObject record, JsonObject verdict) {
    Object found = verdict.has(key) ? verdict.get(key) : "absent";
    return key + " is " + found + " and the record has " + record.get(key);
  }

  private static Stream<String> claims(JsonObject record) {
    return record.keySet().stream()
        .filter(key -> !DESCRIPTIONS.contains(key) && !HASHES.contains(key));
  }

  private static List<JsonElement> hashes(JsonObject json) {
    return HASHES.stream().map(key -> value(json, key)).filter(hash -> !hash.isJsonNull()).toList();
  }

  /** An absent key counts as null, which is what jq writes for it. */
  private static JsonElement value(JsonObject json, String key) {
    return requireNonNullElse(json.get(key), JsonNull.INSTANCE);
  }
}
