package org.sortproof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sortproof.listing.NetworkReader;
import org.sortproof.network.Comparator;
import org.sortproof.network.Network;
import org.sortproof.network.SortingCheck;

/**
 * Holds the documented API to the released one. Each release lists what it added in a file {@code
 * released/api-VERSION.txt}, which never changes afterwards.
 */
class ApiTest {
  private static final Path RELEASED = Path.of("src/test/resources/released");
  private static final Pattern ROW = Pattern.compile("\\| `([a-z.]+\\.[A-Z][\\w.]*)` \\|(.*)");
  private static final Pattern WORD = Pattern.compile("`(\\w+)[`( ]");
  private static final Pattern OUR_TYPE =
      Pattern.compile("(?<![\\w.])(?!java\\.)(?:[a-z]+\\.)+[A-Z][\\w$]*");

  private static Set<String> released() throws IOException {
    Set<String> lines = new TreeSet<>();
    for (String name : Run.names(RELEASED)) {
      if (name.startsWith("api-")) {
        lines.addAll(Files.readAllLines(RELEASED.resolve(name)));
      }
    }
    return lines;
  }

  private static String owner(String signature) {
    return signature.substring(0, signature.indexOf(':'));
  }

  private static Class<?> load(String name) throws ClassNotFoundException {
    return Class.forName("org.sortproof." + name.replaceAll("(?<=[A-Z]\\w{1,40})\\.", "\\$"));
  }

  /** All that a caller's source or class file can depend on, one line for each member. */
  static List<String> signatures(Class<?> type) {
    List<String> members = new ArrayList<>();
    members.add(
        (Modifier.isPublic(type.getModifiers()) ? "public " : "")
            + (type.isInterface() ? "interface" : "class")
            + (RuntimeException.class.isAssignableFrom(type) ? ", unchecked" : ""));
    Stream.of(type.getConstructors()).forEach(made -> members.add("new" + parameters(made)));
    Stream.of(type.getMethods()).forEach(method -> members.add(describe(method)));
    Stream.of(type.getFields())
        .forEach(
            field -> members.add(field.getGenericType().getTypeName() + " " + field.getName()));
    return members.stream()
        .map(
            member ->
                (type.getName() + ": " + member)
                    .replaceAll("org\\.sortproof\\.|java\\.lang\\.", ""))
        .toList();
  }

  private static String describe(Method method) {
    return (Modifier.isStatic(method.getModifiers()) ? "static " : "")
        + (Modifier.isAbstract(method.getModifiers()) ? "abstract " : "")
        + method.getGenericReturnType().getTypeName()
        + " "
        + method.getName()
        + parameters(method);
  }

  private static String parameters(Executable member) {
    String thrown = names(member.getGenericExceptionTypes());
    return "("
        + names(member.getGenericParameterTypes())
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }

  @Test
  void everyReleasedSignatureIsStillThere() throws Exception {
    Set<String> released = released();
    assertTrue(released.contains("audit.Claim: int lowerBound()"));
    List<String> gone = new ArrayList<>();
    for (String signature : released) {
      if (!signatures(load(owner(signature))).contains(signature)) {
        gone.add(signature);
      }
    }
    assertEquals(List.of(), gone);
  }

  @Test
  void noInterfaceAsksMoreOfThoseWhoImplementIt() throws Exception {
    Set<String> released = released();
    for (String signature : released) {
      if (signature.endsWith(": public interface")) {
        signatures(load(owner(signature))).stream()
            .filter(member -> member.contains(": abstract "))
            .forEach(member -> assertTrue(released.contains(member), member));
      }
    }
  }

  /** The signatures that the table names. Each word in lower case must be a member of its row. */
  private static Set<String> documented() throws Exception {
    Set<String> released = released();
    Set<String> documented = new TreeSet<>();
    for (String line : Files.readAllLines(Path.of("docs/interface.md"))) {
      Matcher row = ROW.matcher(line);
      if (row.matches()) {
        List<String> members = signatures(load(row.group(1)));
        documented.add(members.get(0));
        for (String word : WORD.matcher(row.group(2)).results().map(m -> m.group(1)).toList()) {
          List<String> named = named(word, members);
          assertTrue(!named.isEmpty() || word.matches("[A-Z][a-z].*"), row.group(1) + " " + word);
          // Beside a released method, the others of its name are internal.
          named.stream()
              .filter(m -> released.contains(m) || Collections.disjoint(named, released))
              .forEach(documented::add);
        }
      }
    }
    assertTrue(documented.contains("audit.Claim: int lowerBound()"), "the table is missing");
    return documented;
  }

  private static List<String> named(String name, List<String> members) {
    return members.stream()
        .filter(member -> member.contains(" " + name + "(") || member.endsWith(" " + name))
        .toList();
  }

  /** Additions pass. They are written to {@code target/api-added.txt}, for the next release. */
  @Test
  void whatTheDocsNameExists() throws Exception {
    Set<String> added = documented();
    added.removeAll(released());
    Files.write(Files.createDirectories(Path.of("target")).resolve("api-added.txt"), added);
  }

  @Test
  void noDocumentedOrReleasedMemberNeedsAnInternalType() throws Exception {
    Set<String> members = documented();
    Set<String> rows = members.stream().map(ApiTest::owner).collect(Collectors.toSet());
    members.addAll(released());
    assertEquals(
        Set.of(),
        members.stream()
            .flatMap(member -> OUR_TYPE.matcher(member).results().map(MatchResult::group))
            .filter(type -> !rows.contains(type))
            .collect(Collectors.toSet()));
  }

  @Test
  void aNetworkIsMadeOrReadAsTheDocsShow() {
    Network made =
        new Network(3, List.of(new Comparator(0, 1), new Comparator(1, 2), new Comparator(0, 1)));
    assertEquals(made, new NetworkReader().read("a name", "[(0,1),(1,2),(0,1)]").network());
    assertTrue(SortingCheck.of(made).sorts());
  }
}
