package org.sortproof.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.io.ByteOrderMark.UTF_16BE;
import static org.apache.commons.io.ByteOrderMark.UTF_16LE;
import static org.apache.commons.io.ByteOrderMark.UTF_32BE;
import static org.apache.commons.io.ByteOrderMark.UTF_32LE;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ReaderInputStream;

/** Text as people save it, and text that is safe to show them. */
public final class Text {
  /** C0 and C1 controls, bidirectional and other unseen marks, and Unicode's line breaks. */
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

  private Text() {}

  /** The input in UTF-8 or a legacy code page, without a byte-order mark. UTF-16 is recoded. */
  public static InputStream decode(Input input) throws IOException {
    String unmarked = unmarkedCharset(input.peek(4));
    BOMInputStream text =
        BOMInputStream.builder()
            .setInputStream(input)
            .setByteOrderMarks(ByteOrderMark.UTF_8, UTF_16LE, UTF_16BE, UTF_32LE, UTF_32BE)
            .get();
    String charset = text.hasBOM() ? text.getBOMCharsetName() : unmarked;
    if (charset.equals("UTF-8")) {
      return text;
    }
    return ReaderInputStream.builder()
        .setReader(new InputStreamReader(text, charset))
        .setCharset(UTF_8)
        .get();
  }

  /** UTF-16 may lack its mark. Every other byte of its ASCII is a zero. */
  private static String unmarkedCharset(byte[] head) {
    String start = HexFormat.of().formatHex(head);
    if (start.matches("((?!00)[0-7].00){2}")) {
      return "UTF-16LE";
    }
    return start.matches("(00(?!00)[0-7].){2}") ? "UTF-16BE" : "UTF-8";
  }

  /** Whether a file that begins so is text: free of zero bytes, once it is decoded. */
  public static boolean isText(byte[] head) {
    return start(head).indexOf(0) < 0;
  }

  /** The first few thousand characters of a file that begins so. */
  public static String start(byte[] head) {
    // Cut at a multiple of 4, so that no character of UTF-32 is halved.
    InputStream bytes = new ByteArrayInputStream(head, 0, Math.min(head.length, 1 << 12));
    try {
      return new String(decode(Input.stored("", bytes)).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first few of some names, and how many more there are. */
  public static String some(List<String> names, int shown) {
    return names.size() <= shown + 1
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, shown))
            + " and "
            + count(names.size() - shown)
            + " more";
  }

  /** The text with control characters replaced, so that it cannot steer a terminal. */
  public static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll("?");
  }

  /** One line of JSON with those same characters escaped, so that it still means the same. */
  public static String printableJson(String json) {
    return UNPRINTABLE
        .matcher(json)
        .replaceAll(
            found ->
                found
                    .group()
                    .chars()
                    .mapToObj(unit -> "\\\\u" + HexFormat.of().toHexDigits((char) unit))
                    .collect(Collectors.joining()));
  }

  /** A count with its thousands set off, whatever the locale. Java needs no tables for US. */
  public static String count(long number) {
    return String.format(Locale.US, "%,d", number);
  }

  /** A count and its noun, as in "1 line" and "2 lines". */
  public static String count(long number, String noun) {
    return count(number) + " " + noun + (number == 1 ? "" : "s");
  }
}
