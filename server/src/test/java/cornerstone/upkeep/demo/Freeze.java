package cornerstone.upkeep.demo;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import cornerstone.platform.disk.Disk;
import cornerstone.platform.files.FileStore;
import cornerstone.testing.Answer;
import cornerstone.testing.Contract;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.eclipse.microprofile.config.ConfigProvider;
import org.junit.jupiter.api.Test;

/** Not a test: {@code make freeze} runs it to write the folder that {@link ReleasesTest} holds later releases to. */
@QuarkusTest
class Freeze extends DemoTestBase {
    /** Their answers depend on the moment or the machine, are derived by rules that may be corrected, or never end. */
    private static final String NOT_DATA =
            "/api/(health.*|config|events|backup.*|archive|oidc|mail.*|auth/.*|users/me/(devices|dav/.*)|forecast|attention|templates|paperless.*|.*export-jobs|diary-entries/export|exports/.*)";

    @Inject
    FileStore files;

    @Test
    void writeThisRelease() throws IOException {
        Stream.of("photos", "attachments", "exports")
                .map(name -> files.at(name + "/"))
                .forEach(Disk::remove);
        loadDemo();
        addWhatTheDemoLacks();
        Path folder = Files.createDirectories(ReleasesTest.RELEASES.resolve(
                ConfigProvider.getConfig().getValue("quarkus.application.version", String.class)));
        Files.write(
                folder.resolve(ReleasesTest.DATA),
                admin.get("/api/archive").is(200).response().asByteArray());
        Files.write(
                folder.resolve(ReleasesTest.CONTRACT),
                stranger.get("/api/openapi").response().asByteArray());

        Contract contract = Contract.served();
        Plausible plausible = new Plausible(contract, installation);
        ObjectNode answers = JsonNodeFactory.instance.objectNode();
        for (Contract.Operation route : contract.operations()) {
            if (route.method().equals("GET") && !route.path().matches(NOT_DATA)) {
                String path = plausible.path(route.path()) + "?pageSize=100";
                Answer answer = admin.get(path);
                if (answer.response().statusCode() == 200) {
                    answers.set(path, ReleasesTest.contentOf(answer));
                }
            }
        }
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve(ReleasesTest.ANSWERS)))) {
            new ObjectMapper().writeValue(out, answers);
        }
    }

    private void addWhatTheDemoLacks() {
        created(
                "/api/document-links",
                "documentLink.id",
                "{entityType: 'work_item', entityId: '%s', paperlessDocumentId: 7}",
                admin.get("/api/work-items").text("items[0].id"));
        admin.delete("/api/vendors/" + vendor("In the trash")).is(204);
        admin.get("/api/diary-entries/export?dateFrom=2027-01-10").is(200);
        admin.patch("/api/users/me/preferences", "{key: 'theme', value: 'dark'}")
                .is(200);
        admin.post("/api/users/me/tokens", "{name: 'Reports', readOnly: true}").is(201);
        admin.post("/api/users/me/dav/token").is(200);
        admin.post("/api/invitations", "{email: 'invited@example.com', role: 'viewer'}")
                .is(201);
    }
}
