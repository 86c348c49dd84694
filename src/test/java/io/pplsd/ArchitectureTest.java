package io.pplsd;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.constructors;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaConstructor;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import io.pplsd.format.Formats;
import io.pplsd.format.read.understand.InstanceFormat;
import io.pplsd.model.ProblemType;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.NullMarked;

/** Checks that the code follows docs/architecture.md. */
@AnalyzeClasses(packages = "io.pplsd", importOptions = ImportOption.DoNotIncludeTests.class)
class ArchitectureTest {

    private static final int MAX_CONSTRUCTOR_PARAMETERS = 7;

    @ArchTest
    static final ArchRule theEngineNeedsOnlyTheJdk = classes()
            .that()
            .resideInAPackage("io.pplsd.engine..")
            .should()
            .onlyDependOnClassesThat()
            .resideInAnyPackage("io.pplsd.engine..", "java..", "javax.management..", "org.jspecify..");

    @ArchTest
    static final ArchRule theLibraryAndTheCommandLineUseNoPartOfTheService = noClasses()
            .that()
            .resideInAnyPackage("io.pplsd.model..", "io.pplsd.roads..", "io.pplsd.format..", "io.pplsd.cli..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(
                    "org.springframework..",
                    "jakarta..",
                    "io.swagger..",
                    "tools.jackson.databind..",
                    "org.slf4j..",
                    "java.sql..");

    @ArchTest
    static final ArchRule onlyOnePackageNeedsGraphHopper = noClasses()
            .that()
            .resideOutsideOfPackage("io.pplsd.roads")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("com.graphhopper..", "com.carrotsearch..");

    @ArchTest
    static final ArchRule theEnginesPackagesHaveNoCycles =
            slices().matching("io.pplsd.engine.(**)").should().beFreeOfCycles();

    @ArchTest
    static final ArchRule everyPackageIsCheckedForNulls =
            classes().that().haveSimpleName("package-info").should().beAnnotatedWith(NullMarked.class);

    /** The fields of a record that is the body of a request or a reply are fixed by the API. */
    @ArchTest
    static final ArchRule constructorsAreShort = constructors()
            .that(DescribedPredicate.<JavaConstructor>describe(
                    "have many parameters", each -> each.getParameters().size() > MAX_CONSTRUCTOR_PARAMETERS))
            .should()
            .beDeclaredInClassesThat()
            .areAnnotatedWith(io.swagger.v3.oas.annotations.media.Schema.class);

    /** {@code Solver} and its {@code MatrixProblem} are exempt, since the released Java API names two problems. */
    @ArchTest
    static void aProblemIsNamedOnlyInItsOwnPackagesAndTheRegistry(JavaClasses classes) {
        for (ProblemType problem : ProblemType.values()) {
            String own = "io.pplsd.." + problem.id() + "..";
            noClasses()
                    .that()
                    .resideOutsideOfPackages(own, "io.pplsd.engine")
                    .and()
                    .doNotBelongToAnyOf(ProblemType.class)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(own)
                    .orShould()
                    .accessField(ProblemType.class, problem.name())
                    .check(classes);
        }
    }

    @ArchTest
    static void aFormatIsNamedOnlyInItsOwnPackageAndTheRegistry(JavaClasses classes) {
        List<String> packages = classes.get(InstanceFormat.class).getAllSubclasses().stream()
                .map(JavaClass::getPackageName)
                .toList();

        assertThat(packages).isNotEmpty().doesNotHaveDuplicates();
        for (String own : packages) {
            noClasses()
                    .that()
                    .resideOutsideOfPackage(own)
                    .and()
                    .doNotBelongToAnyOf(Formats.class)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(own)
                    .check(classes);
        }
    }

    @ArchTest
    static void noTwoClassesShareAName(JavaClasses classes) {
        assertThat(classes.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    /** Each step of reading knows only those before it. A format decodes and understands, and a problem builds from the draft alone. */
    @ArchTest
    static void readingGoesFromDecodingToBuilding(JavaClasses classes) {
        String read = "io.pplsd.format.read";
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("shared")
                .definedBy(read)
                .layer("decode")
                .definedBy(read + ".decode")
                .layer("understand")
                .definedBy(read + ".understand..")
                .layer("formats")
                .definedBy(resideInAPackage("io.pplsd.format.*")
                        .and(resideOutsideOfPackages(read, "io.pplsd.format.write")))
                .layer("join")
                .definedBy(read + ".join")
                .layer("draft")
                .definedBy("io.pplsd.model.draft")
                .layer("build")
                .definedBy(Arrays.stream(ProblemType.values())
                        .map(problem -> "io.pplsd.model." + problem.id() + "..")
                        .toArray(String[]::new))
                .whereLayer("shared")
                .mayNotAccessAnyLayer()
                .whereLayer("draft")
                .mayNotAccessAnyLayer()
                .whereLayer("decode")
                .mayOnlyAccessLayers("shared")
                .whereLayer("understand")
                .mayOnlyAccessLayers("shared", "decode", "draft")
                .whereLayer("formats")
                .mayOnlyAccessLayers("shared", "decode", "understand", "draft")
                .whereLayer("join")
                .mayOnlyAccessLayers("shared", "understand", "draft")
                .whereLayer("build")
                .mayOnlyAccessLayers("draft")
                .check(classes);
        slices().matching(read + ".(**)").should().beFreeOfCycles().check(classes);
    }

    @ArchTest
    static void dependenciesPointDownwards(JavaClasses classes) {
        for (List<String> layers : List.of(
                List.of(
                        "cli",
                        "experiment",
                        "job",
                        "instance",
                        "database",
                        "web",
                        "format",
                        "roads",
                        "model",
                        "engine"),
                List.of("experiment", "job", "instance", "database", "web", "cli"))) {
            for (int lower = 1; lower < layers.size(); lower++) {
                String[] above = layers.subList(0, lower).stream()
                        .map(layer -> "io.pplsd." + layer + "..")
                        .toArray(String[]::new);
                noClasses()
                        .that()
                        .resideInAPackage("io.pplsd." + layers.get(lower) + "..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(above)
                        .check(classes);
            }
        }
    }
}
