package org.gbrisk;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.gbrisk");

  private static final Set<String> PHYSICS =
      Set.of(
          "tensor",
          "crystal",
          "boundary",
          "strength",
          "overload",
          "crack",
          "history",
          "calibration",
          "aggregate");

  @Test
  void eachPackageUsesOnlyThoseBeforeItOnTheDevelopmentPage() throws IOException {
    List<String> order = packagesOnThePage();
    assertThat(CLASSES.stream().map(ArchitectureTest::packageOf).distinct())
        .containsExactlyInAnyOrderElementsOf(order);
    List<String> breaches = new ArrayList<>();
    for (JavaClass origin : CLASSES) {
      origin.getDirectDependenciesFromSelf().stream()
          .map(use -> use.getTargetClass().getBaseComponentType())
          .filter(ArchitectureTest::isOurs)
          .filter(
              target ->
                  order.indexOf(packageOf(target)) > order.indexOf(packageOf(origin))
                      || (Set.of("mesh", "io").contains(layerOf(origin))
                          && PHYSICS.contains(layerOf(target))))
          .distinct()
          .forEach(target -> breaches.add(origin.getName() + " uses " + target.getName()));
    }
    assertThat(breaches).isEmpty();
  }

  @Test
  void noClassNameStandsTwice() {
    assertThat(CLASSES.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.equals("package-info"))
        .doesNotHaveDuplicates();
  }

  @Test
  void guiceStaysInTheWiring() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideOutsideOfPackage("org.gbrisk.plugin")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.inject..")
        .check(CLASSES);
  }

  /** Lines may be added to that file, but a released one is a promise and must stay. */
  @Test
  void publicApiIsTheOneOnRecord() throws IOException {
    List<JavaClass> types = CLASSES.stream().filter(ArchitectureTest::isApi).toList();
    List<JavaCodeUnit> members =
        types.stream()
            .flatMap(type -> type.getCodeUnits().stream())
            .filter(
                unit ->
                    unit.getModifiers().contains(JavaModifier.PUBLIC)
                        || unit.getModifiers().contains(JavaModifier.PROTECTED))
            .filter(
                unit ->
                    !unit.isAnnotatedWith(Internal.class)
                        && !Set.of("equals", "hashCode", "toString").contains(unit.getName()))
            .toList();
    assertThat(
            members.stream()
                .map(unit -> unit.getFullName() + " " + unit.getRawReturnType().getName())
                .sorted())
        .containsExactlyElementsOf(
            Files.readAllLines(Path.of("src/test/resources/public-api.txt")));
    assertThat(
            members.stream()
                .flatMap(unit -> unit.getAllInvolvedRawTypes().stream())
                .filter(ArchitectureTest::isOurs))
        .isSubsetOf(types);
  }

  private static boolean isApi(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && !type.isAnnotatedWith(Internal.class)
        && !type.getPackage().isAnnotatedWith(Internal.class)
        && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
  }

  private static boolean isOurs(JavaClass type) {
    return type.getPackageName().startsWith("org.gbrisk");
  }

  /** The root package, and then those in the first column of the page's table. */
  private static List<String> packagesOnThePage() throws IOException {
    String table =
        Files.readString(Path.of("docs/development.md")).split("\\| `org.gbrisk.` \\|", 2)[1];
    Stream<String> listed =
        table
            .lines()
            .skip(2)
            .takeWhile(row -> row.startsWith("|"))
            .flatMap(row -> Stream.of(row.split("\\|", -1)[1].split(",", -1)))
            .map(name -> name.replace("`", "").strip());
    return Stream.concat(Stream.of(""), listed).toList();
  }

  private static String packageOf(JavaClass type) {
    return type.getPackageName().replaceFirst("org\\.gbrisk\\.?", "");
  }

  private static String layerOf(JavaClass type) {
    return (type.getPackageName() + ".").split("\\.", -1)[2];
  }
}
