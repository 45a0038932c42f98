package org.comodulo;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.comodulo.analysis.Analysis;
import org.comodulo.analysis.registry.Analyses;
import org.comodulo.ui.model.Document;
import org.comodulo.ui.model.OpenRecordings;
import org.junit.jupiter.api.Test;

class LayersTest {
    /** A package may use only those before it. */
    private static final List<String> LAYERS = Stream.of(
                    "recording",
                    "io",
                    "dsp",
                    "stats",
                    "coupling",
                    "shape",
                    "simulate",
                    "plot",
                    "analysis",
                    "workspace",
                    "batch",
                    "report",
                    "study",
                    "replication",
                    "cli",
                    "ui")
            .map(name -> "org.comodulo." + name + "..")
            .toList();

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.comodulo");

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        for (int i = 0; i < LAYERS.size() - 1; i++) {
            String[] later = LAYERS.subList(i + 1, LAYERS.size()).toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(LAYERS.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .allowEmptyShould(true)
                    .check(PRODUCT);
        }
    }

    @Test
    void everyClassButTheLauncherIsInALayer() {
        classes()
                .that()
                .haveNameNotMatching("org\\.comodulo\\.(Main|package-info)")
                .should()
                .resideInAnyPackage(LAYERS.toArray(String[]::new))
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycle() {
        // The readers of io, and the internals of coupling, are parts of their packages.
        SlicesRuleDefinition.slices()
                .assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        return SliceIdentifier.of(
                                type.getPackageName().replaceFirst("^(org\\.comodulo\\.(io|coupling))\\..*", "$1"));
                    }

                    @Override
                    public String getDescription() {
                        return "packages";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void noPackageButCouplingHasMoreThanFortyFiles() {
        Map<String, Long> files = PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));
        assertThat(files)
                .containsKey("org.comodulo.plot")
                .allSatisfy((name, count) -> assertThat(name.equals("org.comodulo.coupling") || count <= 40)
                        .as(name + " has " + count)
                        .isTrue());
    }

    @Test
    void theChartToolkitKnowsNothingOfTheScience() {
        noClasses()
                .that()
                .resideInAPackage("org.comodulo.plot..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.comodulo.coupling..", "org.comodulo.shape..", "org.comodulo.simulate..")
                .check(PRODUCT);
    }

    @Test
    void theModelKnowsNoViewOrController() {
        noClasses()
                .that()
                .resideInAPackage("org.comodulo.ui.model..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.comodulo.ui.view..", "org.comodulo.ui.controller..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheShellAmongTheViewsHasTheWholeDocument() {
        noClasses()
                .that()
                .resideInAPackage("org.comodulo.ui.view..")
                .and()
                .resideOutsideOfPackage("org.comodulo.ui.view.shell")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Document.class, OpenRecordings.class)
                .check(PRODUCT);
    }

    @Test
    void everyAnalysisIsInTheRegistry() {
        assertThat(PRODUCT.stream()
                        .filter(type -> type.isAssignableTo(Analysis.class) && !type.isInterface())
                        .map(JavaClass::getName))
                .containsExactlyInAnyOrderElementsOf(Analyses.ALL.stream()
                        .map(analysis -> analysis.getClass().getName())
                        .toList());
    }

    @Test
    void onlyTheWindowKnowsJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.comodulo.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.controlsfx..", "atlantafx..")
                .check(PRODUCT);
    }

    @Test
    void nothingOpensANetworkConnection() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(http\\..*|.*Socket.*|.*Connection)")
                .check(PRODUCT);
    }
}
