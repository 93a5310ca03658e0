package io.github.dodosp;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pins what docs/architecture.md says. */
class ArchitectureTest {
    private static final String API = "io.github.dodosp";
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(API);

    private static final String VALUES = "source model verdict support";
    private static final String CERTIFY = "onoff.certify onoff.compile onoff.line";
    private static final String SHIFT_CERTIFY = "shifts.certify shifts.compile shifts.line";
    private static final String ENGINE = VALUES + " check sat search onoff shifts analysis engine";

    /** The internal packages of these names, with all below them. */
    private static String[] in(String names) {
        return Stream.of(names.split(" "))
                .map(name -> API + ".internal." + name + "..")
                .toArray(String[]::new);
    }

    private static void mayUseOnly(String users, String used) {
        noClasses()
                .that()
                .resideInAnyPackage(in(users))
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage(API + "..")
                        .and(JavaClass.Predicates.resideOutsideOfPackages(in(users + " " + used))))
                .check(ALL);
    }

    @Test
    void dependenciesPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("api")
                .definedBy(API)
                .layer("cli")
                .definedBy(in("cli"))
                .layer("lsp")
                .definedBy(in("lsp"))
                .layer("maven")
                .definedBy(in("maven"))
                .layer("run")
                .definedBy(in("run recheck"))
                .layer("dsl")
                .definedBy(in("dsl"))
                .layer("report")
                .definedBy(in("report"))
                .layer("engine")
                .definedBy(in(ENGINE))
                .whereLayer("api")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("lsp")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("maven")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("run")
                .mayOnlyBeAccessedByLayers("api", "cli", "lsp", "maven")
                .whereLayer("dsl")
                .mayOnlyBeAccessedByLayers("lsp", "run")
                .whereLayer("report")
                .mayOnlyBeAccessedByLayers("api", "cli", "lsp", "maven", "run")
                .check(ALL);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching(API + ".(**)").should().beFreeOfCycles().check(ALL);
    }

    @Test
    void theCheckerKnowsOnlyTheModel() {
        mayUseOnly("model", "source");
        mayUseOnly("check", "source model");
    }

    @Test
    void noSolverLeansOnTheChecker() {
        mayUseOnly("onoff.lagrangian onoff.exchange onoff.sat onoff.polynomial", VALUES + " sat search " + CERTIFY);
        mayUseOnly("shifts.search shifts.flow shifts.sat", VALUES + " sat search " + SHIFT_CERTIFY);
    }

    @Test
    void theTwoFamiliesOfSolversDoNotKnowEachOther() {
        mayUseOnly("onoff", VALUES + " check sat search");
        mayUseOnly("shifts", VALUES + " check sat search");
        mayUseOnly("sat", VALUES);
        mayUseOnly("search", VALUES);
    }

    @Test
    void aCertificateIsRecheckedWithoutAnySearch() {
        mayUseOnly(CERTIFY, VALUES);
        mayUseOnly(SHIFT_CERTIFY, VALUES);
    }

    @Test
    void aLowerBoundIsRecheckedWithoutTheOptimiser() {
        noClasses()
                .that()
                .haveNameMatching(".*\\.(LowerBoundVerifier|LowerBoundRecheck|StoredLowerBound)")
                .should()
                .transitivelyDependOnClassesThat()
                .resideInAnyPackage(in("shifts.optimise"))
                .check(ALL);
    }

    @Test
    void frontEndsOnlyRunAndPrint() {
        mayUseOnly("cli", "run recheck report lsp");
        mayUseOnly("lsp", VALUES + " run dsl report");
        mayUseOnly("maven", "run report source");
    }

    @Test
    void readingAndReportingSolveNothing() {
        mayUseOnly("dsl", VALUES + " analysis.replan");
        mayUseOnly("report", VALUES + " check onoff.polynomial");
    }

    @Test
    void theEngineTouchesNoFile() {
        noClasses()
                .that()
                .resideInAnyPackage(in(ENGINE))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..")
                .check(ALL);
    }

    @Test
    void noReaderUsesTheNetwork() {
        noClasses()
                .that()
                .resideInAnyPackage(in("dsl"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.net..")
                .check(ALL);
    }

    @ParameterizedTest
    @CsvSource({
        "org.sat4j, sat",
        "org.antlr, dsl.parse dsl.grammar dsl.format",
        "org.yaml, dsl.yaml",
        "org.dhatim, report.xlsx dsl.workbook",
        "org.apache.commons, dsl.workbook",
        "com.fasterxml.aalto, dsl.workbook",
        "org.dmfs, dsl.ical",
        "com.samskivert, report.html",
        "org.eclipse.lsp4j, lsp",
        "picocli, cli",
        "org.apache.maven, maven"
    })
    void aLibraryStaysInItsPackage(String library, String home) {
        classes()
                .that()
                .resideOutsideOfPackages(in(home))
                .should()
                .onlyDependOnClassesThat()
                .resideOutsideOfPackage(library + "..")
                .check(ALL);
    }

    @Test
    void fewTypesArePublic() {
        assertThat(ALL.stream()
                        .filter(type -> !type.getPackageName().startsWith(API + ".internal."))
                        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName))
                .containsExactlyInAnyOrder(
                        "RosterSpec",
                        "RosterOptions",
                        "RosterResult",
                        "RosterVerdict",
                        "RosterSchedule",
                        "RosterViolation",
                        "RosterCertificate",
                        "RosterRepair",
                        "RosterRule",
                        "RosterDiagnostic");
    }
}
