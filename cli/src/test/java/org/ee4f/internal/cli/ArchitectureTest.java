package org.ee4f.internal.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ee4f.Momenta;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  /** A module may use only the rows above its own. */
  private static final List<List<String>> ROWS =
      List.of(
          List.of("compute"),
          List.of("kernels"),
          List.of("physics"),
          List.of("io"),
          List.of("host"),
          List.of("validation", "bench", "cluster", "blha"),
          List.of("cli"));

  /** The modules that hold several rooms. Any other is one room of its own name. */
  private static final Map<String, List<String>> ROOMS =
      Map.of(
          "compute",
          List.of("trace", "runtime"),
          "kernels",
          List.of("model", "diagrams", "loops", "amplitudes"),
          "host",
          List.of("compiler", "run"));

  /** The packages of the public API, with their modules. */
  private static final Map<String, String> PUBLIC =
      Map.of("org.ee4f", "kernels", "org.ee4f.run", "host");

  private static final String INTERNAL = "org.ee4f.internal.";

  private static final Path ROOT = Path.of(System.getProperty("ee4f.root"));

  /** The package at the start of a qualified name. */
  private static final Pattern PACKAGE = Pattern.compile("\\borg\\.ee4f(\\.[a-z][a-z0-9]*)*");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("jmh_generated"))
          .importPackages("org.ee4f");

  @Test
  void modulesUseOnlyRowsAboveThem() {
    List<String> modules = ROWS.stream().flatMap(List::stream).toList();
    for (String module : modules) {
      for (String other : modules) {
        if (!other.equals(module) && row(other) >= row(module)) {
          noClasses()
              .that()
              .resideInAnyPackage(packages(module))
              .should()
              .dependOnClassesThat()
              .resideInAnyPackage(packages(other))
              .allowEmptyShould(true)
              .check(CLASSES);
        }
      }
    }
  }

  /** The two rooms of {@code host} use each other. */
  @ParameterizedTest
  @ValueSource(strings = {"compute", "kernels"})
  void roomsUseNoLaterRoomOfTheirModule(String module) {
    List<String> rooms = rooms(module);
    for (int room = 0; room < rooms.size(); room++) {
      for (String later : rooms.subList(room + 1, rooms.size())) {
        noClasses()
            .that()
            .resideInAPackage(INTERNAL + rooms.get(room) + "..")
            .should()
            .dependOnClassesThat()
            .resideInAPackage(INTERNAL + later + "..")
            .check(CLASSES);
      }
    }
  }

  /**
   * Covers the modules that are not on this classpath too, such as {@code cluster}: a source cannot
   * use another package without naming it, or getting it from a module that does.
   */
  @Test
  void theSourcesOfEveryModuleNameOnlyRowsAboveThem() throws IOException {
    List<String> modules =
        Pattern.compile("<module>(.*)</module>")
            .matcher(Files.readString(ROOT.resolve("pom.xml")))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertTrue(modules.contains("cluster"));
    for (String module : modules) {
      try (Stream<Path> files = Files.walk(ROOT.resolve(module).resolve("src/main/java"))) {
        for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
          checkSource(file, module);
        }
      }
    }
  }

  private static void checkSource(Path file, String module) throws IOException {
    int row = row(module);
    String info = Files.readString(file.resolveSibling("package-info.java"));
    assertTrue(info.contains("@NullMarked"), file + " is not @NullMarked");
    for (String line : Files.readAllLines(file)) {
      Matcher name = PACKAGE.matcher(line);
      while (!line.matches("\\s*(/\\*|\\*|//).*") && name.find()) {
        String used = moduleOf(name.group());
        assertTrue(
            used.equals(module) || (row(used) < row && !line.startsWith("package ")),
            file + " has: " + line);
      }
    }
  }

  @Test
  void everyClassIsPublicApiOrInternalToItsOwnModule() {
    assertTrue(CLASSES.contain(Main.class) && CLASSES.contain(Momenta.class));
    for (JavaClass type : CLASSES) {
      String name = type.getPackageName();
      String module = moduleOf(name);
      String location = type.getSource().orElseThrow().getUri().toString();
      assertTrue(
          location.contains("/" + module + "/target/")
              || location.contains("/ee4f-" + module + "-"),
          type.getName() + " is in " + location);
      assertTrue(type.getPackage().isAnnotatedWith(NullMarked.class), name + " is not @NullMarked");
    }
  }

  @Test
  void thePublicApiShowsNoInternalType() {
    for (JavaClass type : CLASSES) {
      if (!PUBLIC.containsKey(type.getPackageName()) || !isVisible(type.getModifiers())) {
        continue;
      }
      for (JavaClass supertype : type.getAllClassesSelfIsAssignableTo()) {
        assertFalse(supertype.getName().startsWith(INTERNAL), type + " extends " + supertype);
      }
      for (JavaMember member : type.getMembers()) {
        if (isVisible(member.getModifiers())) {
          List<String> internal =
              member.getAllInvolvedRawTypes().stream()
                  .map(JavaClass::getName)
                  .filter(name -> name.startsWith(INTERNAL))
                  .toList();
          assertEquals(List.of(), internal, member.getFullName());
        }
      }
    }
  }

  private static boolean isVisible(Set<JavaModifier> modifiers) {
    return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
  }

  private static String moduleOf(String packageName) {
    String module =
        packageName.startsWith(INTERNAL)
            ? moduleOfRoom(packageName.substring(INTERNAL.length()).split("\\.")[0])
            : PUBLIC.get(packageName);
    assertNotNull(module, packageName + " is neither public API nor internal");
    return module;
  }

  private static String moduleOfRoom(String room) {
    return ROWS.stream()
        .flatMap(List::stream)
        .filter(module -> rooms(module).contains(room))
        .findAny()
        .orElseThrow(() -> new AssertionError("the room " + room + " has no module"));
  }

  private static List<String> rooms(String module) {
    return ROOMS.getOrDefault(module, List.of(module));
  }

  private static int row(String module) {
    return ROWS.indexOf(
        ROWS.stream()
            .filter(row -> row.contains(module))
            .findAny()
            .orElseThrow(() -> new AssertionError("the module " + module + " has no row")));
  }

  private static String[] packages(String module) {
    List<String> packages = new ArrayList<>();
    rooms(module).forEach(room -> packages.add(INTERNAL + room + ".."));
    PUBLIC.keySet().stream().filter(name -> PUBLIC.get(name).equals(module)).forEach(packages::add);
    return packages.toArray(String[]::new);
  }
}
