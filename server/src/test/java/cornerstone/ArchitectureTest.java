package cornerstone;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.conditions.ArchConditions;
import io.quarkus.security.Authenticated;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.persistence.Entity;
import jakarta.ws.rs.HttpMethod;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SERVER = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("cornerstone");

    private static final List<String> GROUPS =
            List.of("platform", "account", "project", "plan", "budget", "site", "insight", "exchange", "upkeep");
    private static final String[] CORES = {
        "cornerstone.platform", "cornerstone.plan.schedule", "cornerstone.budget.cost", "cornerstone.insight.simulation"
    };

    @Test
    void aGroupKnowsOnlyTheGroupsBelowIt() {
        for (int level = 0; level < GROUPS.size() - 1; level++) {
            String[] higher = GROUPS.stream()
                    .skip(level + 1)
                    .map(group -> "cornerstone." + group + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("cornerstone." + GROUPS.get(level) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(higher)
                    .allowEmptyShould(true)
                    .check(SERVER);
        }
    }

    @Test
    void callsBetweenFeaturesGoOneWay() {
        slices().matching("cornerstone.(*).(*)..").should().beFreeOfCycles().check(SERVER);
    }

    @Test
    void theCoresKnowNoFramework() {
        String[] allowed = Stream.concat(Stream.of(CORES), Stream.of("java..", "org.jspecify..", ""))
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAnyPackage(CORES)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .check(SERVER);
    }

    @Test
    void timeComesFromTheInjectedClock() {
        noClasses()
                .should()
                .callMethod(LocalDate.class, "now")
                .orShould()
                .callMethod(Instant.class, "now")
                .check(SERVER);
    }

    @Test
    void entitiesStayInsideTheirFeature() {
        classes()
                .that()
                .areAnnotatedWith(Entity.class)
                .should()
                .bePackagePrivate()
                .check(SERVER);
    }

    @Test
    void everyRouteSaysWhoMayUseIt() {
        DescribedPredicate<JavaMethod> guarded = DescribedPredicate.describe(
                "guarded",
                route -> Stream.of(RolesAllowed.class, Authenticated.class, PermitAll.class)
                        .anyMatch(mark ->
                                route.isAnnotatedWith(mark) || route.getOwner().isAnnotatedWith(mark)));
        methods()
                .that()
                .areMetaAnnotatedWith(HttpMethod.class)
                .should(ArchConditions.be(guarded))
                .check(SERVER);
    }

    @Test
    void everyPackageIsMarkedForNullness() {
        assertThat(SERVER.stream()
                        .map(type -> type.getPackage())
                        .distinct()
                        .filter(place -> !place.isAnnotatedWith(NullMarked.class))
                        .map(place -> place.getName()))
                .isEmpty();
    }
}
