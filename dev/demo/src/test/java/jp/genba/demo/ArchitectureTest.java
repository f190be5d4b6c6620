package jp.genba.demo;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("jp.genba");

  /** The classes that were built in the module with this folder. */
  private static DescribedPredicate<JavaClass> in(String module) {
    return DescribedPredicate.describe(
        "in " + module,
        each ->
            each.getSource()
                .filter(source -> source.getUri().toString().contains("/" + module + "/target/"))
                .isPresent());
  }

  @ParameterizedTest
  @CsvSource({
    "ui, shared/client store files cli field-client/core field-client/desktop sync-server demo",
    "domain, shared/client ui store files cli field-client/core field-client/desktop sync-server demo",
    "shared/client, ui files cli field-client/core field-client/desktop sync-server demo",
    "store, shared/client ui files cli field-client/core field-client/desktop sync-server demo",
    "files, shared/client ui store cli field-client/core field-client/desktop sync-server demo",
    "cli, field-client/core field-client/desktop sync-server demo",
    "field-client/core, files cli field-client/desktop sync-server demo",
    "field-client/desktop, sync-server demo",
    "sync-server, field-client/core field-client/desktop demo"
  })
  void theArrowsBetweenModulesPointOneWay(String module, String unseen) {
    for (String other : unseen.split(" ")) {
      noClasses().that(in(module)).should().dependOnClassesThat(in(other)).check(ALL);
    }
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("jp.genba.(**)").should().beFreeOfCycles().check(ALL);
  }

  @Test
  void theDomainHasNoDatabaseNetworkOrUi() {
    noClasses()
        .that(in("domain"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.sql..",
            "org.sqlite..",
            "java.net.http..",
            "javax.net..",
            "okhttp3..",
            "java.awt..",
            "picocli..")
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching("java\\.net\\.(.*Socket.*|.*Connection|InetAddress|URL)")
        .check(ALL);
  }

  @Test
  void theDomainHasNoClock() {
    noClasses()
        .that(in("domain"))
        .should()
        .callCodeUnitWhere(
            DescribedPredicate.describe(
                "reads the machine's clock or zone",
                call ->
                    call.getTargetOwner().getName().startsWith("java.")
                        && call.getName()
                            .matches("now|currentTimeMillis|nanoTime|system(UTC|Default.*)")))
        .check(ALL);
  }

  @Test
  void whatRunsOnAndroidUsesNeitherJavalinNorAwtNorJdbi() {
    noClasses()
        .that(in("field-client/core").or(in("shared/client")).or(in("store")).or(in("ui")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.javalin..", "java.awt..", "javax.imageio..", "org.jdbi..")
        .check(ALL);
  }
}
