package cornerstone.upkeep.demo;

import static net.javacrumbs.jsonunit.assertj.JsonAssertions.assertThatJson;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import cornerstone.account.secret.Tokens;
import cornerstone.platform.disk.Disk;
import cornerstone.platform.files.FileStore;
import cornerstone.testing.Answer;
import cornerstone.testing.Compatibility;
import cornerstone.testing.Contract;
import cornerstone.upkeep.archive.Meter;
import cornerstone.upkeep.archive.UnpackedArchive;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPInputStream;
import net.javacrumbs.jsonunit.core.Option;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The two promises: what was written against a release keeps working, and what a release stored opens whole. */
@QuarkusTest
class ReleasesTest extends DemoTestBase {
    static final Path RELEASES = Path.of("src/test/releases");
    static final String CONTRACT = "openapi.yaml";
    static final String DATA = "data.tar.gz";
    static final String ANSWERS = "answers.json.gz";

    @Inject
    FileStore files;

    @Inject
    Flyway flyway;

    static List<Path> releases() throws IOException {
        return Disk.list(RELEASES);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aClientOfItsContractKeepsWorking(Path release) throws IOException {
        assertThat(Compatibility.breaksBetween(contractOf(release, text -> text), Contract.served()))
                .isEmpty();
    }

    @Test
    void aBreakWouldBeNoticed() throws IOException {
        Path release = releases().get(0);
        Contract changed = contractOf(
                release,
                text -> text.replace("  /api/trades:", "  /api/crafts:")
                        .replace("        availableFunds:", "        funds:")
                        .replace("maxLength: 500\n", "maxLength: 499\n"));

        assertThat(Compatibility.breaksBetween(contractOf(release, text -> text), changed))
                .contains("GET /api/trades is gone", "GET /api/budget/overview answer.overview.availableFunds is gone")
                .anyMatch(how -> how.endsWith("has a tighter maxLength"));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsDataOpensWhole(Path release, @TempDir Path work) throws Exception {
        UnpackedArchive archive = UnpackedArchive.of(release.resolve(DATA), DATA, work, null, new Meter());
        // It also refuses a released migration that has been edited since.
        Flyway.configure()
                .configuration(flyway.getConfiguration())
                .dataSource("jdbc:sqlite:" + archive.database(), null, null)
                .load()
                .migrate();
        installation.replaceDatabase(archive.database());
        for (String folder : List.of("photos/", "attachments/", "exports/")) {
            Disk.move(archive.folder().resolve(folder), files.at(folder));
        }
        signInAsAdmin();

        try (InputStream answers = new GZIPInputStream(Files.newInputStream(release.resolve(ANSWERS)))) {
            new ObjectMapper()
                    .readTree(answers)
                    .forEachEntry((path, answer) -> assertThatJson(
                                    contentOf(admin.get(path).is(200)))
                            .describedAs(path)
                            .when(Option.IGNORING_EXTRA_FIELDS)
                            .withTolerance(0)
                            .isEqualTo(answer));
        }
        restoreLast().is(200).has("{problems: []}");
    }

    /** A file stands for itself by its digest. */
    static JsonNode contentOf(Answer answer) {
        return answer.response().contentType().contains("json")
                ? answer.response().as(JsonNode.class)
                : JsonNodeFactory.instance
                        .objectNode()
                        .put(
                                "digest",
                                Tokens.digest(HexFormat.of()
                                        .formatHex(answer.response().asByteArray())));
    }

    private static Contract contractOf(Path release, UnaryOperator<String> change) throws IOException {
        return new Contract(new YAMLMapper().readTree(change.apply(Files.readString(release.resolve(CONTRACT)))));
    }
}
