package org.sortproof.listing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Input;
import org.sortproof.io.Source;
import org.sortproof.io.Text;
import org.sortproof.listing.text.ComparatorSigns;
import org.sortproof.listing.text.Listing;
import org.sortproof.listing.text.Listing.Several;
import org.sortproof.listing.text.WidthMentions.Mention;
import org.sortproof.listing.text.WrittenComparator;
import org.sortproof.listing.text.WrittenNetwork;
import org.sortproof.network.Network;

/**
 * Reads networks in any spelling, told apart by content. Every number in a file is accounted for,
 * or {@link BadInputException} gives the line and the cause.
 */
public final class NetworkReader {
  /** The most bytes that a network's text may take. */
  public static final int MAX_BYTES = 1 << 20;

  /** The most bytes of a file with one network a line. Any level of survivors for n = 9 fits. */
  public static final int MAX_EACH_BYTES = 1 << 27;

  private static final String TOO_LONG = "is longer than the limit of %s bytes";
  private static final String NO_WIDTH =
      "states no number of channels, and \"%s\" suggests %s, but the comparators use only %s;"
          + " give --channels N or, for 'bounds', a file that states it,"
          + " as 'network convert --channels N -o FILE.json' writes one";
  private static final Pattern ZERO = Pattern.compile("[(\\[{]0 ?,|\\b0[:-]\\d|(?m)^0[ ,]");
  private static final Pattern EMPTY = Pattern.compile("\\s*+(?:(?:#(?!define| *+endif)|%|//).*)?");

  /** Signs that lines belong together: a separator at the end, a fence, a quotation or a label. */
  private static final Pattern CONTINUED =
      Pattern.compile(
          "(?im)^def |[,;\\\\{\\[][ \\t]*+$|```|~~|/\\*|\"{3}|'{3}|<!--|=begin|%\\{|\\|#|# *+endif|"
              + "^\\W{0,9}+(?:layer|stage|step|level|inputs)");

  /**
   * A network with channels from 0.
   *
   * @param base what its file counted them from
   * @param layers the places of the comparators in the file's own layers, or else the earliest ones
   * @param notes what was assumed or ignored
   * @param assumes what the file's code must do to be this network, if that is not known
   */
  public record Result(
      Network network,
      int base,
      List<List<Integer>> layers,
      List<String> notes,
      Optional<String> assumes) {}

  /**
   * One of a file's networks.
   *
   * @param name its function, key or label, or nothing
   * @param reading throws if this network is flawed, which leaves the others as they are
   */
  public record Part(int line, String name, Supplier<Result> reading) {}

  private boolean layers;
  private boolean join;
  private boolean median;
  private boolean trustCalls;
  private OptionalInt base = OptionalInt.empty();
  private OptionalInt channels = OptionalInt.empty();

  /** Reads bare numbers too, one layer a line. */
  public NetworkReader layers(boolean allowed) {
    layers = allowed;
    return this;
  }

  /** Reads what may be several networks as one, in the file's order. */
  public NetworkReader join(boolean asked) {
    join = asked;
    return this;
  }

  /** Refuses a function that returns some other channel than the middle one. */
  public NetworkReader median(boolean asked) {
    median = asked;
    return this;
  }

  /** Assumes that a helper which the file defines, and which is not understood, is a comparator. */
  public NetworkReader trustCalls(boolean asked) {
    trustCalls = asked;
    return this;
  }

  /** Counts channels from 0 or 1, whatever the file suggests. */
  public NetworkReader base(int first) {
    if (first != 0 && first != 1) {
      throw BadInputException.usage("channels count from 0 or 1, not " + first);
    }
    base = OptionalInt.of(first);
    return this;
  }

  /** States the number of channels, which is otherwise the file's or the highest one named. */
  public NetworkReader channels(int n) {
    if (n < 1 || n > Listing.MAX_CHANNELS) {
      String most = Text.count(Listing.MAX_CHANNELS, "channel");
      throw BadInputException.usage("expected from 1 to the limit of " + most + ", not " + n);
    }
    channels = OptionalInt.of(n);
    return this;
  }

  /**
   * Whether some text seems to list comparators. A damaged network does too, so that it is refused
   * and not passed over.
   */
  public static boolean looksLikeNetwork(String text) {
    long controls = text.chars().filter(c -> c < '\t' || (c > '\r' && c < ' ')).count();
    return controls <= text.length() / 50 && ComparatorSigns.ofListing(text.replace('\r', '\n'));
  }

  /** As {@link #read(Source)}, for a file. */
  public Result read(Path file) throws IOException {
    return read(Source.of(file));
  }

  /** Reads the one network in a file or a stream, which may be compressed. */
  public Result read(Source source) throws IOException {
    return read(source.name(), text(source, MAX_BYTES));
  }

  /** Reads the one network in some text, under the name that messages give it. */
  public Result read(String file, String text) {
    return reading(file, text).accepted();
  }

  /** For a caller that passes over other files: throws only if no network can be read at all. */
  public Reading reading(String file, String text) {
    Listing listing = new Listing(file, join ? Several.JOIN : Several.REFUSE, layers);
    return resolve(listing, single(listing, networks(listing, text)), false);
  }

  /**
   * Reads the start of a network. The caller knows the number of channels, so no name puts that in
   * doubt, and {@code []} is enough.
   */
  public Result readPrefix(Source source) throws IOException {
    String text = text(source, MAX_BYTES);
    Listing listing = new Listing(source.name(), Several.REFUSE, layers);
    List<WrittenNetwork> found = networks(listing, text);
    if (found.stream().anyMatch(w -> !w.pairs.isEmpty() || !w.counts.isEmpty() || w.flaw != null)) {
      WrittenNetwork written = single(listing, found);
      Result result = numbered(listing, written, false);
      return new Reading(result, untrusted(listing, written), 0).accepted();
    }
    listing.require(text.contains("[]"), 0, "holds no comparators; the empty prefix is []");
    return new Result(new Network(1, List.of()), 0, List.of(), listing.notes(), Optional.empty());
  }

  private WrittenNetwork single(Listing listing, List<WrittenNetwork> found) {
    found.forEach(WrittenNetwork::refuseFlaw);
    if (found.size() > 1 && !join) {
      throw listing.ambiguity(found.get(1).line, "another network seems to start here");
    }
    return WrittenNetwork.joined(found);
  }

  private Result numbered(Listing listing, WrittenNetwork written, boolean zeroElsewhere) {
    return new ChannelNumbering(listing, base, channels, zeroElsewhere, median).resolve(written);
  }

  private Reading resolve(Listing listing, WrittenNetwork written, boolean zeroElsewhere) {
    Result result = numbered(listing, written, zeroElsewhere);
    int found = result.network().channels();
    Optional<Mention> named =
        channels.isPresent() || written.statesChannels(found)
            ? Optional.empty()
            : listing.widths.above(found, written, listing.file);
    Optional<BadInputException> doubt =
        named.map(n -> listing.flaw(written.line, NO_WIDTH, n.words(), n.channels(), found));
    int widest = named.map(Mention::channels).orElse(found);
    return new Reading(result, untrusted(listing, written).or(() -> doubt), widest);
  }

  /** The refusal of a name whose meaning is assumed, though the file itself defines it. */
  private Optional<BadInputException> untrusted(Listing listing, WrittenNetwork written) {
    return written.callees.stream()
        .filter(name -> !trustCalls && listing.defined.containsKey(name))
        .findFirst()
        .map(listing::notUnderstood);
  }

  /** Reads a network a line, or one for each of a file's titles, objects or functions. */
  public List<Part> readEach(Source source) throws IOException {
    String text = text(source, MAX_EACH_BYTES);
    if (text.length() > MAX_BYTES) {
      return lineByLine(source.name(), text);
    }
    try {
      Listing listing = new Listing(source.name(), Several.EACH, layers);
      List<WrittenNetwork> found = networks(listing, text);
      boolean zero = WrittenNetwork.pairs(found).stream().anyMatch(p -> p.min() * p.max() == 0);
      // A survivor that leaves its last channels alone would pass for a narrower sorter.
      Stream<WrittenNetwork> unnamed =
          found.stream().filter(w -> w.name.isEmpty() && channels.isEmpty());
      if (unnamed.map(w -> WrittenComparator.channels(w.pairs).length()).distinct().count() > 1) {
        listing.note("the networks differ in width; --channels gives all the same");
      }
      return found.stream()
          .map(w -> new Part(w.line, w.name, () -> resolve(listing, w, zero).accepted()))
          .toList();
    } catch (BadInputException e) {
      // One mistyped line spoils no other, if the others plainly stand alone.
      boolean bare = !layers && text.matches("(?s)\\s*+\\d++\\.? .*");
      if (bare || CONTINUED.matcher(text).find() || !ComparatorSigns.ofAnyComparator(text)) {
        throw e;
      }
      return lineByLine(source.name(), text);
    }
  }

  /** A line is parsed only when its turn comes, so a long file takes little more than its size. */
  private List<Part> lineByLine(String file, String text) {
    boolean zero = ZERO.matcher(text).find();
    List<String> lines = text.lines().toList();
    return IntStream.range(0, lines.size())
        .filter(i -> !EMPTY.matcher(lines.get(i)).matches())
        .mapToObj(i -> new Part(i + 1, "", () -> readLine(file, lines.get(i), i + 1, zero)))
        .toList();
  }

  private Result readLine(String file, String text, int line, boolean zeroElsewhere) {
    Listing listing = new Listing(file, Several.REFUSE, layers);
    listing.note("each line is read by itself, and lines of comment are ignored");
    if (channels.isEmpty()) {
      listing.note("each line has its own width; --channels gives all the same");
    }
    listing.require(text.length() <= MAX_BYTES, line, TOO_LONG, Text.count(MAX_BYTES));
    List<WrittenNetwork> found = Markdown.readPlain(listing, text, line);
    boolean some = found.stream().anyMatch(one -> !one.pairs.isEmpty() || text.contains("[]"));
    listing.require(some, line, "this line holds no comparators that can be read");
    return resolve(listing, single(listing, found), zeroElsewhere).accepted();
  }

  private static List<WrittenNetwork> networks(Listing listing, String text) {
    listing.widths.scan(text);
    List<WrittenNetwork> found = Markdown.read(listing, text.replaceAll("\r\n?", "\n"));
    return found.isEmpty() ? List.of(new WrittenNetwork(0, "")) : found;
  }

  private static String text(Source source, int limit) throws IOException {
    try (Input stored = source.open();
        Input plain = stored.unpack()) {
      byte[] bytes = Text.decode(plain).readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw new BadInputException(source.name(), Listing.fill(TOO_LONG, Text.count(limit)));
      }
      return new String(bytes, UTF_8);
    }
  }
}
