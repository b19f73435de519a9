package cornerstone.site.photo;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.platform.store.RecordType;
import cornerstone.testing.Answer;
import cornerstone.testing.TestPictures;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PhotosTest extends PhotoTestBase {

    @Inject
    PhotoService service;

    @Test
    void anEntryShowsItsPhotos() {
        String entry = entry();
        String id = photo("diary_entry", entry, "caption", " South wall ");

        member.get("/api/diary-entries")
                .has(
                        "{items: [{photoCount: 1, photos: [{id: '%s', caption: 'South wall', sortOrder: 0, originalFilename: 'site.heic', fileUrl: '/api/photos/%s/file', createdBy: {displayName: 'Member'}}]}]}",
                        id, id);
        assertThat(member.get("/api/photos/" + id + "/file").header("Cache-Control"))
                .isEqualTo("private, max-age=31536000, immutable");
        assertThat(folderOf(id).resolve("original.jpg")).exists();
        stranger.get("/api/photos/" + id + "/thumbnail").is(401);
    }

    @Test
    void aBadUploadNamesItsCause() {
        member.post("/api/photos", "{}").isInvalid("/", "malformed");
        member.post("/api/photos").isInvalid("/", "malformed");
        new Answer(member.request().multiPart("entityType", "area").post("/api/photos")).isInvalid("/", "required");
        new Answer(member.request()
                        .multiPart("file", "a.jpg", SMALL)
                        .multiPart("entityType", "area")
                        .post("/api/photos"))
                .isInvalid("/", "required");
        upload("invoice", "1", SMALL).isInvalid("/entityType", "invalid_choice");
        upload("work_item", "nothing", SMALL).isRefused(404, "NOT_FOUND");
        upload("diary_entry", entry(), SMALL, "areaId", "nowhere").isInvalid("/areaId", "unknown_reference");
    }

    @Test
    void aNewPhotoGoesLastAfterReordering() {
        String item = job("Walls", 1);
        String first = photo("work_item", item);
        String second = photo("work_item", item);
        String foreign = photo("diary_entry", entry());

        member.patch(
                        "/api/photos/reorder",
                        "{entityType: 'work_item', entityId: '%s', photoIds: ['%s', '%s', '%s']}",
                        item,
                        second,
                        foreign,
                        first)
                .is(204);
        String third = photo("work_item", item);

        member.get("/api/photos?entityType=work_item&entityId=" + item)
                .has(
                        "{photos: [{id: '%s', sortOrder: 0}, {id: '%s', sortOrder: 2}, {id: '%s', sortOrder: 3}]}",
                        second, first, third);
        member.get("/api/photos/" + foreign).has("{photo: {sortOrder: 0}}");
    }

    @Test
    void signingLocksThePhotos() {
        String entry = entry();
        String id = photo("diary_entry", entry);
        member.patch(
                        "/api/diary-entries/" + entry,
                        "{metadata: {signatures: [{signerName: 'Owner', signerType: 'self', signatureDataUrl: 'data:image/png;base64,AAAA'}]}}")
                .is(200);

        Stream.of(
                        upload("diary_entry", entry, SMALL),
                        member.patch("/api/photos/" + id, "{caption: 'Later'}"),
                        member.delete("/api/photos/" + id),
                        markUp(id),
                        member.delete("/api/photos/" + id + "/markup"),
                        member.patch(
                                "/api/photos/reorder",
                                "{entityType: 'diary_entry', entityId: '%s', photoIds: []}",
                                entry))
                .forEach(answer -> answer.isRefused(403, "IMMUTABLE_ENTRY"));

        admin.delete("/api/diary-entries/" + entry).is(204);
        admin.delete("/api/trash").is(204);
        assertThat(folderOf(id)).doesNotExist();
    }

    @Test
    void anAutomaticEntryTakesNoPhotos() {
        admin.patch("/api/work-items/" + job("Walls", 1), "{status: 'in_progress'}")
                .is(200);

        upload("diary_entry", member.get("/api/diary-entries?automatic=true").text("items[0].id"), SMALL)
                .isRefused(403, "IMMUTABLE_ENTRY");
    }

    @Test
    void filesGoWithTheirPhotoOrItsRecord() {
        String room = area("Kitchen", area("House", null));
        String single = photo("area", room);
        String other = photo("area", room);

        String before = member.get("/api/photos/" + single).response().asString();
        admin.delete("/api/areas/" + room).is(204);
        restoreLast().is(200);
        assertThat(member.get("/api/photos/" + single).response().asString()).isEqualTo(before);

        member.delete("/api/photos/" + single).is(204);
        restoreLast().is(200);
        assertThat(member.get("/api/photos/" + single).response().asString()).isEqualTo(before);

        member.delete("/api/photos/" + single).is(204);
        assertThat(folderOf(single)).as("while it is in the trash").exists();
        admin.delete("/api/trash").is(204);
        assertThat(folderOf(single)).doesNotExist();
        assertThat(folderOf(other)).exists();

        admin.delete("/api/areas/" + room).is(204);
        admin.delete("/api/trash").is(204);
        assertThat(folderOf(other)).doesNotExist();
        member.get("/api/photos/" + other).is(404);
    }

    @Test
    void markupKeepsTheOriginalAndCanBeDropped() {
        String id = photo("diary_entry", entry());
        Answer first = markUp(id).is(200);
        Answer marked = markUp(id).has("{photo: {markup: {shapes: [{kind: 'arrow'}]}, width: 40}}");

        assertThat(marked.text("photo.fileUrl")).isNotEqualTo(first.text("photo.fileUrl"));
        assertThat(folderOf(id).resolve(first.text("photo.version"))).doesNotExist();
        assertThat(pictureAt(marked.text("photo.fileUrl"))).isEqualTo("80x40 RGBW");
        assertThat(pictureAt(marked.text("photo.thumbnailUrl"))).isEqualTo("80x40 RGBW");
        assertThat(pictureAt(marked.text("photo.originalUrl"))).isEqualTo("40x20 RGBW");

        Answer dropped = member.delete("/api/photos/" + id + "/markup").has("{photo: {markup: null}}");
        assertThat(pictureAt(dropped.text("photo.thumbnailUrl"))).isEqualTo("40x20 RGBW");
        assertThat(folderOf(id).toFile().list()).containsExactlyInAnyOrder("original.jpg", "thumbnail.jpg");
    }

    @Test
    void copiesOutliveTheirSource() {
        String entry = entry();
        String item = job("Walls", 1);
        markUp(photo("diary_entry", entry, "caption", "Crack")).is(200);

        service.copyAll(RecordType.DIARY_ENTRY, entry, RecordType.WORK_ITEM, item);
        admin.delete("/api/diary-entries/" + entry).is(204);

        Answer copies =
                member.get("/api/photos?entityType=work_item&entityId=" + item).has("{photos: [{caption: 'Crack'}]}");
        assertThat(pictureAt(copies.text("photos[0].fileUrl"))).isEqualTo("80x40 RGBW");
        assertThat(pictureAt(copies.text("photos[0].originalUrl"))).isEqualTo("40x20 RGBW");
    }

    @Test
    void theGalleryFindsPhotosByPlaceDayAndWord() {
        String house = area("House", null);
        String kitchen = area("Kitchen", house);
        String garden = area("Garden", null);
        String item = workItem("{title: 'Wiring', areaId: '%s'}", kitchen);
        String inherited = photo("work_item", item);
        String moved = photo("work_item", item);
        member.patch("/api/photos/" + moved, "{areaId: '%s', caption: 'Öltank'}", garden)
                .is(200);
        String old = upload("diary_entry", entry(), TestPictures.withExif(SMALL, 1, "2026:10:05 23:30:00", ""))
                .text("photo.id");

        member.get("/api/photos/gallery")
                .has(
                        "{photos: [{id: '%s', area: {name: 'Garden'}}, {id: '%s', area: {name: 'Kitchen'}, entityTitle: 'Wiring', date: d+0}, {id: '%s', area: null, date: '2026-10-05'}]}",
                        moved, inherited, old);
        assertThat(found("areaId=" + house)).containsExactly(inherited);
        assertThat(found("dateFrom=2026-10-05&dateTo=2026-10-05")).containsExactly(old);
        assertThat(found("q=öl")).containsExactly(moved);
        assertThat(found("page=2&pageSize=2")).containsExactly(old);
    }

    private List<String> found(String query) {
        return member.get("/api/photos/gallery?" + query).is(200).texts("photos.id");
    }

    private Answer markUp(String id) {
        return new Answer(member.request()
                .multiPart("markup", "{\"shapes\": [{\"kind\": \"arrow\"}]}")
                .multiPart("file", "marked.png", TestPictures.png(80, 40))
                .put("/api/photos/" + id + "/markup"));
    }
}
