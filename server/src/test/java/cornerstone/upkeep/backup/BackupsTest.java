package cornerstone.upkeep.backup;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.platform.config.Configuration;
import cornerstone.platform.disk.Disk;
import cornerstone.testing.Answer;
import cornerstone.testing.ApiTest;
import cornerstone.testing.TestPictures;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BackupsTest extends ApiTest {
    private static final String BACKUPS = "/api/backups";
    private static final String FIRST = "cornerstone-backup-2027-01-11T090000Z.tar.gz";

    @Inject
    Configuration configuration;

    @Inject
    BackupSchedule schedule;

    @Inject
    BackupSlot slot;

    private Path folder;

    @BeforeEach
    void emptyTheFolder() {
        folder = configuration.backup().folder();
        Disk.remove(folder);
    }

    @Test
    void twoBackupsInOneSecondAreTwoArchivesAndOnlyTheNewestAreKept() throws IOException {
        admin.post(BACKUPS).is(201).has("{backup: {filename: '%s', createdAt: '2027-01-11T09:00:00.000Z'}}", FIRST);
        Files.writeString(folder.resolve("notes.txt"), "not ours");
        IntStream.range(0, 3).forEach(more -> admin.post(BACKUPS).is(201));

        assertThat(admin.get(BACKUPS).texts("backups.createdAt"))
                .containsExactly("2027-01-11T09:00:03.000Z", "2027-01-11T09:00:02.000Z", "2027-01-11T09:00:01.000Z");
        assertThat(Disk.list(folder)).hasSize(4);
        admin.delete(BACKUPS + "/notes.txt").isRefused(404, "BACKUP_NOT_FOUND");
        admin.post(BACKUPS + "/" + FIRST + "/restore").isRefused(404, "BACKUP_NOT_FOUND");
        admin.delete(BACKUPS + "/" + FIRST.replace("00Z", "02Z")).is(204);
        assertThat(admin.get(BACKUPS).texts("backups.filename")).hasSize(2);
    }

    @Test
    void aDownloadedArchiveCanBeUploadedAndKeepsItsDate() throws IOException {
        byte[] archive = admin.get("/api/archive").is(200).response().asByteArray();
        assertThat(Archives.entriesOf(archive))
                .containsKey("test-data/cornerstone.db")
                .doesNotContainKey("test-data/cornerstone.db-wal");

        String name = "cornerstone-backup-2026-05-01T020000Z.tar.gz";
        upload(name, archive).is(201).has("{backup: {filename: '%s', sizeBytes: %d}}", name, archive.length);
        upload("../renamed.tgz", Archives.of(Archives.entriesOf(archive)))
                .has("{backup: {filename: 'cornerstone-backup-2026-02-01T120000Z.tar.gz'}}");
        admin.get("/api/backup-status").has("{lastSuccessAt: '2026-05-01T02:00:00.000Z'}");
        upload(name.replace("2026", "2099"), archive).has("{backup: {filename: '%s'}}", FIRST);

        assertThat(admin.get(BACKUPS + "/" + name).response().asByteArray()).isEqualTo(archive);
        assertThat(admin.get("/api/audit-log?pageSize=4").texts("items.action"))
                .containsExactly("backup_downloaded", "backup_uploaded", "backup_uploaded", "backup_uploaded");
    }

    @Test
    void anArchiveThatIsNoGoodIsRefusedWithItsCause() throws IOException {
        upload("holiday.jpg", TestPictures.jpeg(8, 8)).is(400).has("{error: {details: {code: 'FOREIGN'}}}");
        assertThat(Disk.list(folder)).isEmpty();

        admin.post(BACKUPS).is(201);
        Files.write(folder.resolve(FIRST), Arrays.copyOf(Files.readAllBytes(folder.resolve(FIRST)), 2000));
        admin.post(BACKUPS + "/" + FIRST + "/restore")
                .is(500)
                .has("{error: {code: 'RESTORE_FAILED', details: {code: 'DAMAGED'}}}");
        admin.post(BACKUPS).is(201);
    }

    @Test
    void aLaterBackupByCommandEndsAFailureToo() throws IOException {
        Files.writeString(folder, "a file where the folder should be");
        admin.post(BACKUPS).isRefused(500, "BACKUP_FAILED");
        Files.delete(folder);

        BackupCommands.backUp(configuration, null, Clock.fixed(Instant.parse("2027-01-11T08:00:00Z"), ZoneOffset.UTC));
        admin.get("/api/backup-status").has("{failure: {fault: 'storage'}}");
        BackupCommands.backUp(configuration, null, Clock.fixed(Instant.parse("2027-01-11T10:00:00Z"), ZoneOffset.UTC));
        admin.get("/api/backup-status").has("{failure: null}");
    }

    @Test
    void aFailureIsShownUntilTheNextSuccess() throws IOException {
        Files.writeString(folder, "a file where the folder should be");
        admin.post(BACKUPS).isRefused(500, "BACKUP_FAILED");
        admin.get("/api/backup-status").has("{lastSuccessAt: null, failure: {fault: 'storage'}}");

        Files.delete(folder);
        admin.post(BACKUPS).is(201);
        admin.get("/api/backup-status")
                .has("{lastSuccessAt: '2027-01-11T09:00:00.000Z', failure: null, running: null}");
    }

    @Test
    void oneRunsAtATime() {
        slot.take(() -> new BackupStatus.BackupWork(BackupStatus.BackupStep.WRITING, 40));
        try {
            admin.post(BACKUPS).isRefused(409, "BACKUP_IN_PROGRESS");
            admin.get("/api/backup-status").has("{running: {step: 'writing', percent: 40}}");
        } finally {
            slot.free();
        }
    }

    @Test
    void theCadenceRunsInTheProjectsZoneAndMakesUpForAMissedNight() {
        admin.patch("/api/settings", "{timeZone: 'Europe/Berlin'}").is(200);
        schedule.plan();
        assertThat(backupsAt("2027-01-12T01:29:59Z")).isEqualTo(0);
        assertThat(backupsAt("2027-01-12T01:30:00Z")).isEqualTo(1);
        assertThat(backupsAt("2027-01-12T01:30:01Z")).isEqualTo(1);

        clock.set(Instant.parse("2027-01-13T08:00:00Z"));
        schedule.plan();
        assertThat(backupsAt("2027-01-13T08:01:00Z")).isEqualTo(2);
        admin.get("/api/backup-status").has("{nextAt: '2027-01-14T01:30:00.000Z'}");
    }

    private int backupsAt(String moment) {
        clock.set(Instant.parse(moment));
        schedule.backUpIfDue();
        return admin.get(BACKUPS).texts("backups.filename").size();
    }

    private Answer upload(String name, byte[] archive) {
        return new Answer(admin.request().multiPart("file", name, archive).post(BACKUPS + "/upload"));
    }
}
