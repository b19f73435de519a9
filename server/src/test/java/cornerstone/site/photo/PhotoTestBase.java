package cornerstone.site.photo;

import cornerstone.platform.files.FileStore;
import cornerstone.testing.Answer;
import cornerstone.testing.ApiTest;
import cornerstone.testing.TestPictures;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.nio.file.Path;

abstract class PhotoTestBase extends ApiTest {

    protected static final byte[] SMALL = TestPictures.jpeg(40, 20);

    @Inject
    FileStore store;

    String entry() {
        return created("/api/diary-entries", "id", "{entryType: 'general_note', entryDate: d+0, body: 'Walls'}");
    }

    /** Sends the file first, and always claims that it is a HEIC. */
    Answer upload(String type, String id, byte[] content, String... furtherParts) {
        RequestSpecification request = member.request()
                .multiPart("file", "site.heic", content, "image/heic")
                .multiPart("entityType", type)
                .multiPart("entityId", id);
        for (int index = 0; index < furtherParts.length; index += 2) {
            request.multiPart(furtherParts[index], furtherParts[index + 1]);
        }
        return new Answer(request.post("/api/photos"));
    }

    String photo(String type, String id, String... furtherParts) {
        return upload(type, id, SMALL, furtherParts).is(201).text("photo.id");
    }

    byte[] bytesAt(String url) {
        return member.get(url).is(200).response().asByteArray();
    }

    String pictureAt(String url) {
        return TestPictures.describe(bytesAt(url));
    }

    Path folderOf(String photo) {
        return store.at("photos/" + photo);
    }
}
