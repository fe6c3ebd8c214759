package org.sortproof.report;

import java.io.File;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts absolute paths down to their last names. A page is sent to others, and should not tell them
 * how its maker's machine is laid out.
 */
public final class LocalPaths {
  /** What may stand before a path: in a sentence, an option, a page, or an archive's entry. */
  private static final String START = "(?<=^|[\\s(=;>]|[^:]/)";

  private static final String END = "(?![\\w-]|\\.\\w)";

  /** The folders of any other path. Where it ends can be told only if it has no blanks. */
  private static final Pattern FOLDERS =
      Pattern.compile(START + "([A-Za-z]:)?[/\\\\][^\\s<>*]+[/\\\\](?=[^\\s<>*])");

  /** The paths that are known to the letter, the longest first, and what stands for each. */
  private final Map<String, String> known =
      new TreeMap<>(
          Comparator.comparing(String::length).reversed().thenComparing(Comparator.naturalOrder()));

  /** Knows the paths in a command's arguments, and the temporary, working and home folders. */
  public LocalPaths(List<String> arguments) {
    know(System.getProperty("java.io.tmpdir"), "$TMPDIR");
    know(System.getProperty("user.dir"), ".");
    know(System.getProperty("user.home"), "~");
    for (String argument : arguments) {
      String typed = argument.replaceAll("^--[\\w-]+=|/+$", "");
      File file = new File(typed);
      // A path that climbs out of the working folder may spell out as much as an absolute one.
      if (isBelowTheRoot(file) || file.getPath().startsWith(".." + File.separator)) {
        know(file.getParent(), ".");
        known.put(file.getPath(), file.getName());
        known.put(typed, file.getName());
      }
    }
  }

  private void know(String name, String substitute) {
    File folder = new File(name);
    if (isBelowTheRoot(folder)) {
      known.putIfAbsent(folder.getPath(), substitute);
    }
  }

  private static boolean isBelowTheRoot(File file) {
    return file.isAbsolute() && file.getParent() != null;
  }

  /** An argument without its folders. */
  public String hideInArgument(String argument) {
    return hide(argument, UnaryOperator.identity());
  }

  /** A page without the folders in any of its text. */
  public String hideInPage(String html) {
    return hide(html, Html::escape);
  }

  private String hide(String text, UnaryOperator<String> spelling) {
    String rest = text;
    for (Map.Entry<String, String> path : known.entrySet()) {
      rest =
          rest.replaceAll(
              START + Pattern.quote(spelling.apply(path.getKey())) + END,
              Matcher.quoteReplacement(spelling.apply(path.getValue())));
    }
    return FOLDERS.matcher(rest).replaceAll("");
  }
}
