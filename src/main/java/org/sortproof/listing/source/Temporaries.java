package org.sortproof.listing.source;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The variables in which a helper of a known form holds a value. They too can lose it. */
final class Temporaries {
  private static final String QUALIFIERS = "\\b(?:const|register|final|volatile|mut) ";
  private static final String INFERRED = "auto|let|var";
  private static final String NARROW = "(?i).*(?:bool|char|short|byte|(?<!\\d)(?:8|16)(?!\\d)).*";
  private static final String AT_LEAST_INT = "int|long|long long|int(?:32|64)_t";
  private static final String AT_MOST_INT =
      "int|int32_t|(?:unsigned )?(?:short|char)|byte|u?int(?:8|16)_t";
  private static final String UNSIGNED = "unsigned|unsigned int|uint32_t";

  /** What follows the type of some values, as in int*a, int[]a, int a[4] and vector&lt;int&gt;. */
  private static final String VALUES = "(?: const)?(?:[*&>\\[]|\\(&|,\\w+>| \\w+\\[)";

  private Temporaries() {}

  /**
   * Whether each has a type that holds the values, and in a macro hides no name of the call.
   *
   * @param file the statements outside all functions
   */
  static boolean keepValues(
      List<String> names, Routine helper, ComparatorCall call, Routine caller, Routine file) {
    String declared = declarationOfValues(helper, caller, file);
    String code = Statement.outline(helper.body()) + ";" + Statement.outline(caller.body());
    for (String name : names) {
      if (helper.isMacro() && call.shape().matches(".*\\W" + name + "\\W.*")) {
        return false;
      }
      Matcher type =
          Pattern.compile("(?<=^|[;{])((?:[\\w:]++ ){1,6})(?:\\w++,){0,6}" + name + "(?=[=;,])")
              .matcher(code.replaceAll(QUALIFIERS, ""));
      if (type.find() && !holds(type.group(1).strip(), declared)) {
        return false;
      }
    }
    return true;
  }

  /** The nearest declaration of an array, a pointer or a reference, or nothing. */
  private static String declarationOfValues(Routine helper, Routine caller, Routine file) {
    String globals =
        file.body().stream()
            .filter(statement -> statement.kind() == Statement.Kind.PLAIN)
            .map(Statement::text)
            .filter(text -> text.matches("[\\w ]+(?: \\w++\\[|\\*\\w++(?!\\()).*"))
            .collect(Collectors.joining(";"));
    return Stream.of(helper.head(), caller.head(), globals)
        .map(text -> text.replaceAll("^template<[^<>]*+>|=\\[[^\\]]*+]|main\\(.*", ""))
        .filter(Pattern.compile("\\w" + VALUES).asPredicate())
        .findFirst()
        .orElse("");
  }

  private static boolean holds(String type, String declared) {
    if (type.matches(INFERRED)) {
      return true;
    }
    if (declared.isEmpty()) {
      return !type.matches(NARROW);
    }
    if (type.matches(AT_LEAST_INT) && declares(declared, AT_MOST_INT)) {
      return true;
    }
    return declares(declared, type.matches(UNSIGNED) ? UNSIGNED : type);
  }

  private static boolean declares(String declaration, String types) {
    String values = "(?<!\\w|long |unsigned )(?:" + types + ")" + VALUES;
    return Pattern.compile(values).matcher(declaration).find();
  }
}
