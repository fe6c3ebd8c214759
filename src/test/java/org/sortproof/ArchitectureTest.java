package org.sortproof;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.sortproof.io.Folders;

class ArchitectureTest {
  private static final String ROOT = "org.sortproof.";
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.sortproof");

  /** The table in the manual is the rule: a package, and in the last column all that it may use. */
  private static Map<String, List<String>> arrows() throws IOException {
    Map<String, List<String>> arrows = new TreeMap<>();
    Pattern row = Pattern.compile("\\| `([a-z]+)` \\|.*\\|(.*)\\|");
    for (String line : Files.readAllLines(Path.of("docs/development.md"))) {
      java.util.regex.Matcher cells = row.matcher(line);
      if (cells.matches()) {
        arrows.put(
            cells.group(1),
            Pattern.compile("`([a-z]+)`")
                .matcher(cells.group(2))
                .results()
                .map(used -> used.group(1))
                .toList());
      }
    }
    return arrows;
  }

  private static String top(JavaClass type) {
    return type.getPackageName().substring(ROOT.length()).split("\\.")[0];
  }

  @Test
  void eachPackageUsesJustWhatTheManualSays() throws IOException {
    Map<String, Set<String>> used = new TreeMap<>();
    for (JavaClass type : PRODUCT) {
      Set<String> others = used.computeIfAbsent(top(type), name -> new TreeSet<>());
      type.getDirectDependenciesFromSelf().stream()
          .map(dependency -> dependency.getTargetClass().getBaseComponentType())
          .filter(target -> target.getPackageName().startsWith(ROOT))
          .forEach(target -> others.add(top(target)));
      others.removeAll(List.of(top(type), "grammar"));
    }
    used.keySet().removeAll(List.of("grammar", "cli", "spark"));
    Map<String, Set<String>> allowed = new TreeMap<>();
    arrows().forEach((name, others) -> allowed.put(name, new TreeSet<>(others)));
    allowed.keySet().removeAll(List.of("cli", "spark"));
    assertEquals(allowed, used);
  }

  @Test
  void theKernelUsesTheJdkAlone() {
    classes()
        .that()
        .resideInAPackage("..kernel..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("java..", "..kernel..")
        .check(PRODUCT);
  }

  @Test
  void nothingThatVerifyRunsUsesTheSearch() {
    noClasses()
        .that()
        .resideInAPackage("..report..")
        .and()
        .haveNameNotMatching(".*\\.(Certify|Sat|Search)Report")
        .or()
        .haveSimpleName("VerifyCommand")
        .or()
        .haveSimpleNameEndingWith("Job")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..search..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheSatRouteAmongTheSearchesUsesTheCheckerAndNoCheckMakesAVerdict() {
    noClasses()
        .that()
        .resideInAPackage("..search..")
        .and()
        .resideOutsideOfPackage("..search.sat..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "..kernel..", ROOT + "check..", "..audit..", "..inspect..", "..search.sat..")
        .check(PRODUCT);
    noClasses()
        .that()
        .resideInAPackage(ROOT + "check..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..audit..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheVerifierHandsTheCheckerTheNetworkReader() {
    noClasses()
        .that()
        .resideInAPackage("..audit..")
        .and()
        .doNotHaveSimpleName("Verifier")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..listing..")
        .check(PRODUCT);
  }

  @Test
  void packagesAndSubpackagesFormNoCycle() {
    slices().matching("org.sortproof.(*)..").should().beFreeOfCycles().check(PRODUCT);
    slices().matching("org.sortproof.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void noTwoClassesShareAName() {
    Set<String> names = new TreeSet<>();
    assertEquals(
        List.of(),
        PRODUCT.stream()
            .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
            .map(JavaClass::getSimpleName)
            .filter(name -> !names.add(name))
            .toList());
  }

  @Test
  void everyRuleOfAKernelHasWordsForItsBreach() throws IOException {
    String checks = sources("check");
    List<String> rules =
        Pattern.compile("\"([a-z][^\"\\n]+)\"\\);")
            .matcher(sources("kernel"))
            .results()
            .map(rule -> rule.group(1))
            .toList();
    assertTrue(rules.size() > 30, rules.toString());
    assertEquals(
        List.of(), rules.stream().filter(rule -> !checks.contains("  " + rule + " | ")).toList());
  }

  private static String sources(String folder) throws IOException {
    StringBuilder text = new StringBuilder();
    for (Path file : Folders.files(Path.of("src/main/java/org/sortproof", folder))) {
      text.append(Files.readString(file));
    }
    return text.toString();
  }
}
