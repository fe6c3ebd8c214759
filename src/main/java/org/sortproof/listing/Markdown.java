package org.sortproof.listing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sortproof.io.BadInputException;
import org.sortproof.listing.source.SourceListing;
import org.sortproof.listing.text.Caption;
import org.sortproof.listing.text.ComparatorSigns;
import org.sortproof.listing.text.Listing;
import org.sortproof.listing.text.TextListing;
import org.sortproof.listing.text.WrittenNetwork;

/** Takes off any Markdown fences, and hands the text to the reader of code or to that of text. */
final class Markdown {
  private static final Pattern FENCE = Pattern.compile("\\s*+(?:```++|~~~++)[ \\w+#.={}-]*+");

  /** A line that is one span of code. */
  private static final Pattern SPAN = Pattern.compile("(?m)^[ \\t]*+(`++)([^`\\n]++)\\1[ \\t]*+$");

  private static final Pattern DEFINE = Pattern.compile("\\s*+#\\s*+define\\s++(\\w++).*");

  private Markdown() {}

  static List<WrittenNetwork> read(Listing listing, String text) {
    List<String> lines = List.of(text.split("\n", -1));
    List<WrittenNetwork> found = readLines(listing, text, lines);
    // A macro counts as defined even outside the fences, or where it was taken for a comment.
    for (int i = 0; i < lines.size(); i++) {
      Matcher macro = DEFINE.matcher(lines.get(i));
      if (macro.matches()) {
        listing.define(macro.group(1), i + 1);
      }
    }
    return found;
  }

  private static List<WrittenNetwork> readLines(Listing listing, String text, List<String> lines) {
    // A row of tildes alone may underline a title, so only a file with two has a fence.
    List<String> fences = lines.stream().filter(FENCE.asMatchPredicate()).toList();
    if (fences.isEmpty() || (fences.size() == 1 && fences.get(0).contains("~"))) {
      return readPlain(listing, SPAN.matcher(text).replaceAll("$2"), 1);
    }
    List<WrittenNetwork> found = new ArrayList<>();
    int title = 0;
    int opened = 0;
    for (int at = 1; at <= lines.size(); at++) {
      String line = lines.get(at - 1);
      if (FENCE.matcher(line).matches() && opened == 0) {
        opened = at;
      } else if (FENCE.matcher(line).matches()) {
        List<WrittenNetwork> own = readFenced(listing, lines.subList(opened, at - 1), opened);
        if (title > 0 && own.size() == 1) {
          own.get(0).counts.addAll(Caption.ofProse(listing, lines.get(title - 1), title).counts());
        }
        found.addAll(own);
        title = 0;
        opened = 0;
      } else if (opened == 0 && !line.isBlank()) {
        String reason = "this may hold comparators, but stands outside the fence: \"%s\"";
        listing.require(!ComparatorSigns.ofAnyComparator(line), at, reason, line);
        listing.note("ignored the text outside the Markdown fence, but for counts just above it");
        title = at;
      }
    }
    listing.require(opened == 0, opened, "this Markdown fence is never closed");
    return found;
  }

  private static List<WrittenNetwork> readFenced(Listing listing, List<String> lines, int fence) {
    String text = String.join("\n", lines);
    try {
      return readPlain(listing, text, fence + 1);
    } catch (BadInputException e) {
      if (ComparatorSigns.ofAnyComparator(text)) {
        throw e;
      }
      listing.note("ignored the fence on line %s, which holds no network", fence);
      return List.of();
    }
  }

  /** Reads text without a fence, which starts on the given line of the file. */
  static List<WrittenNetwork> readPlain(Listing listing, String whole, int firstLine) {
    String text = RemarkColumns.remove(listing, whole, firstLine);
    return SourceListing.isCode(text)
        ? SourceListing.read(listing, text, firstLine)
        : TextListing.read(listing, text, firstLine);
  }
}
