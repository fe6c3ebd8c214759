package org.sortproof.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Input;
import org.sortproof.io.JsonText;
import org.sortproof.io.Text;
import org.sortproof.kernel.sat.Formula;

/**
 * What a bundle claims, and where its files lie.
 *
 * @param size K: no network of at most this many comparators sorts
 * @param level L: the prefixes are R_L
 */
public record Bundle(int channels, int size, int level) implements Serializable {
  /** The file that holds the claim, and marks a folder as a bundle. */
  public static final String MANIFEST = "bundle.json";

  /** The killed log's first L levels. */
  public static final String LOG = "prefixes.log.zst";

  /** The folder of refutations. */
  public static final String REFUTATIONS = "refutations";

  /** Formulas grow with 2^n, and past this no longer fit in memory. */
  public static final int MAX_CHANNELS = 12;

  private static final String FORMAT = "sortproof SAT bundle";
  private static final int VERSION = 1;
  private static final int MANIFEST_BYTES = 1 << 12;
  private static final Pattern NAME =
      Pattern.compile("([0-9]{1,9})-w([0-9]{1,2})-([0-9a-f]{1,16})\\.lrat(\\.(zst|gz|bz2|xz))?");

  /**
   * The refutation of one prefix, by its place in R_L.
   *
   * @param names what the prefix's channels are renamed to, one hexadecimal digit each
   */
  public record Entry(int prefix, int window, String names) {
    /** The entry that a file's name stands for, if any. */
    public static Optional<Entry> ofName(String name) {
      java.util.regex.Matcher parts = NAME.matcher(name);
      return parts.matches()
          ? Optional.of(
              new Entry(
                  Integer.parseInt(parts.group(1)),
                  Integer.parseInt(parts.group(2)),
                  parts.group(3)))
          : Optional.empty();
    }

    /** Its path in the bundle. A folder takes a thousand prefixes. */
    public String path() {
      return REFUTATIONS + "/" + prefix / 1000 + "/" + stem() + ".lrat.zst";
    }

    /** Its file's name, without a suffix. */
    public String stem() {
      return prefix + "-w" + window + "-" + names;
    }
  }

  /** Whether the folder is marked as a bundle. */
  public static boolean isAt(Path folder) {
    return Files.isRegularFile(folder.resolve(MANIFEST));
  }

  /** Reads a manifest. */
  public static Bundle read(Input manifest) throws IOException {
    byte[] bytes = Text.decode(manifest).readNBytes(MANIFEST_BYTES + 1);
    String file = manifest.name();
    if (bytes.length > MANIFEST_BYTES) {
      throw new BadInputException(file, "is too long for a bundle's manifest");
    }
    JsonObject json = JsonText.object(file, new String(bytes, UTF_8));
    if (!new JsonPrimitive(FORMAT).equals(json.get("format"))) {
      throw new BadInputException(file, "\"format\" must be \"" + FORMAT + "\"");
    }
    int version = number(file, json, "version", 1, Integer.MAX_VALUE);
    if (version != VERSION) {
      throw new BadInputException(
          file, "has version " + version + ", which needs a newer sortproof");
    }
    int channels = number(file, json, "channels", 1, MAX_CHANNELS);
    int size = number(file, json, "size", 0, channels * (channels - 1) / 2);
    return new Bundle(channels, size, number(file, json, "level", 0, size));
  }

  private static int number(String file, JsonObject json, String key, int least, int most) {
    String text = String.valueOf(json.get(key));
    int number = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
    if (number < least || number > most) {
      throw new BadInputException(
          file, "\"" + key + "\" must be a whole number from " + least + " to " + most);
    }
    return number;
  }

  /** The formula that an entry refutes, given its prefix as comparator numbers. */
  public Formula formula(Entry entry, byte[] prefix) {
    return new Formula(
        channels,
        size,
        prefix,
        entry.names().chars().map(HexFormat::fromHexDigit).toArray(),
        entry.window());
  }

  /** The manifest's bytes. */
  public byte[] manifest() {
    JsonObject json = new JsonObject();
    json.addProperty("format", FORMAT);
    json.addProperty("version", VERSION);
    json.addProperty("channels", channels);
    json.addProperty("size", size);
    json.addProperty("level", level);
    return (json + "\n").getBytes(UTF_8);
  }

  @Override
  public String toString() {
    return "n = " + channels + ", K = " + size + ", level " + level;
  }

  /** Whether it is the name of a manifest, a log or a refutation. */
  public static boolean isPart(String name) {
    return name.equals(MANIFEST) || name.equals(LOG) || Entry.ofName(name).isPresent();
  }
}
