package org.sortproof.listing.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.jspecify.annotations.Nullable;
import org.sortproof.grammar.NetworksLexer;
import org.sortproof.grammar.NetworksParser;
import org.sortproof.grammar.NetworksParser.RowContext;

/** Reads text by {@code Networks.g4}, in blocks: a title, a name or a layer 1 starts another. */
public final class TextListing {
  /** What is left of a damaged row: a pair whose first number is a word, as in "NaN,1". */
  private static final String HALF_ROW =
      "(?i)(?:[^\\s,;]++ ?[,;\\t]|(?:nan|inf|n/?a|null|none)[ :-])[\\s\"]*+\\d{1,3}+[\\s\",;]*+";

  private static final String ROW_WITH_WORDS = "(?:\"?\\d{1,4}+\"? ?[,;\\t] ?){2,4}+\"?\\p{L}.*";
  private static final String UNNAMED_WORDS =
      "the words in \"%s\" may change what the comparator does;"
          + " if they do not, name their column \"remarks\" in a row above";

  private final Listing listing;
  private final List<TitledLines> blocks = new ArrayList<>();

  /** The titles since the last comparators. */
  private final List<Caption> titles = new ArrayList<>();

  /** The block that the next line belongs to, if it has no title or name. */
  private @Nullable TitledLines open;

  /** The line of the layer's heading or label that is in force, or 0, and its number, or -1. */
  private int layer;

  private int lastLayer;

  private TextListing(Listing listing) {
    this.listing = listing;
  }

  /** The networks in some text, which starts on the given line of the file. */
  public static List<WrittenNetwork> read(Listing listing, String text, int firstLine) {
    TextListing reader = new TextListing(listing);
    List<RowContext> rows = parse(listing, text, firstLine);
    // The labels "1.", "2." or "A:", "B:" are those of layers only if they run through.
    int[] labels =
        rows.stream().filter(row -> !isTitle(row)).mapToInt(TextListing::ordinal).toArray();
    boolean numbered =
        IntStream.range(0, labels.length).allMatch(i -> labels[i] == i + (labels[0] == 1 ? 1 : 0));
    for (RowContext row : rows) {
      if (isTitle(row)) {
        reader.title(Tokens.source(row), row.start.getLine());
      } else {
        reader.comparators(row, numbered);
      }
    }
    return reader.networks();
  }

  private static List<RowContext> parse(Listing listing, String text, int firstLine) {
    NetworksLexer lexer = new NetworksLexer(CharStreams.fromString(text));
    lexer.headers = Pattern.compile("(?im)^Inputs:[ \\t]*+\\d").matcher(text).find();
    lexer.paper = text.contains(");(") && !text.contains("((");
    lexer.semicolons = Pattern.compile(", ?\\d++\\);(?!;)").matcher(text).find();
    Tokens tokens = new Tokens(lexer, firstLine);
    tokens.check(listing);
    try {
      return Tokens.parser(NetworksParser::new, tokens.list).listing().row();
    } catch (ParseCancellationException e) {
      Token found = ((RecognitionException) requireNonNull(e.getCause())).getOffendingToken();
      String what = found.getText().replaceAll("^(?:\n|<EOF>)$", "the end of the line");
      String reason = "expected comparators such as (0,1), [0,1] or 0:1, found \"%s\" in column %s";
      throw listing.flaw(found.getLine(), reason, what, found.getCharPositionInLine() + 1);
    }
  }

  /** A header such as "Inputs: 4" parses as a label and one number. */
  private static boolean isTitle(RowContext row) {
    return row.title() != null
        || (row.label() != null && row.numbers() != null && row.numbers().channel().size() == 1);
  }

  private static int ordinal(RowContext row) {
    String label = row.label() == null ? "" : row.label().getText();
    if (label.matches("[A-Z]:")) {
      return label.charAt(0) - 'A';
    }
    return label.matches("\\W?\\d{1,6}\\W") ? Integer.parseInt(label.replaceAll("\\W", "")) : -1;
  }

  private void title(String text, int line) {
    listing.require(!text.matches(ROW_WITH_WORDS), line, UNNAMED_WORDS, text);
    Caption caption = Caption.of(listing, text, line);
    if (startsLayer(caption.text(), line)) {
      return;
    }
    // What is left of a damaged row is short, or starts with its number.
    boolean scrap =
        caption.hasStrayNumber()
            && (text.matches(HALF_ROW)
                || caption.rest().matches("\\W*+\\d.*|\\W*+\\p{L}\\W++\\d++\\W*+")
                || (!blocks.isEmpty() && caption.words() < 3 && !text.contains(":")));
    boolean gap = caption.text().matches("\\W*(?:\\.\\.|…|⋮).*");
    listing.require(!scrap && !gap, line, Caption.UNREADABLE, text);
    if (caption.words() > 0 || !caption.counts().isEmpty()) {
      titles.add(caption);
    }
  }

  private boolean startsLayer(String words, int line) {
    OptionalInt number = Caption.layer(words);
    if (number.isPresent()) {
      // A count that starts afresh is that of another network.
      open = number.getAsInt() <= Math.min(lastLayer, 1) ? null : open;
      block(line, "");
      lastLayer = Caption.nextLayer(listing, lastLayer, number.getAsInt(), line);
      layer = line;
    }
    return number.isPresent();
  }

  private void comparators(RowContext row, boolean numbered) {
    int line = row.start.getLine();
    String label = row.label() == null ? "" : Tokens.source(row.label());
    // A full stop ends a list, as it ends a term in Prolog. Facts such as "c(0,1)." go on.
    boolean closes =
        row.stop.getText().equals(".") && row.items() != null && !row.items().list().isEmpty();
    if (startsLayer(label, line)) {
      Caption.of(listing, label, line);
      closes = false;
    } else if (!label.isEmpty() && numbered) {
      listing.note("the label at the start of each line is ignored");
    } else if (!label.isEmpty()) {
      Caption caption = Caption.of(listing, label, line);
      boolean name = label.matches("(?s).*[:=]") && (ordinal(row) < 0 || row.numbers() == null);
      listing.require(name, line, Caption.UNREADABLE, Tokens.source(row));
      open = null;
      block(line, label.replaceAll("[\\s:=]+$", "")).add(caption);
      // "Note: (0,1)" is not known to belong with the lines after it.
      closes |= !label.endsWith("=") && !Caption.namesNetwork(label) && caption.counts().isEmpty();
    }
    block(line, "").add(row, layer);
    open = closes ? null : open;
  }

  /** The open block, or a new one if a title has come between. */
  private TitledLines block(int line, String name) {
    if (open == null || !titles.isEmpty()) {
      WrittenNetwork head =
          new WrittenNetwork(titles.isEmpty() ? line : titles.get(0).line(), name);
      open = new TitledLines(listing, head, new ArrayList<>(), new ArrayList<>());
      blocks.add(open);
      titles.forEach(open::add);
      titles.clear();
      layer = 0;
      lastLayer = -1;
    }
    return open;
  }

  private List<WrittenNetwork> networks() {
    if (blocks.stream().allMatch(block -> block.lines().isEmpty())) {
      // "Inputs: 1" is a network without comparators. Other words alone are none.
      titles.forEach(t -> listing.require(t.words() == 0, t.line(), Caption.UNREADABLE, t.text()));
      return titles.isEmpty() ? List.of() : List.of(block(0, "").head());
    }
    titles.forEach(blocks.get(blocks.size() - 1)::add);
    NestedValues values = new NestedValues(listing);
    List<WrittenNetwork> found = new ArrayList<>();
    for (TitledLines block : blocks) {
      found.addAll(block.networks(values, blocks.size() == 1));
      block.captions().forEach(caption -> caption.note(listing));
    }
    // Prolog's c(0,1) is data. Any other name is that of a function, which the file does not show.
    if (!values.callee.matches("c?") || listing.defined.containsKey(values.callee)) {
      String clause = Listing.fill("each %s(i,j) puts the smaller value on i", values.callee);
      found.forEach(written -> written.assumptions.add(clause));
      found.forEach(written -> written.callees.add(values.callee));
    }
    return found;
  }
}
