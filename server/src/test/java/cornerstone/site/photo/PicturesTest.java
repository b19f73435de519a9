package cornerstone.site.photo;

import static org.assertj.core.api.Assertions.assertThat;

import cornerstone.testing.Answer;
import cornerstone.testing.TestPictures;
import io.quarkus.test.junit.QuarkusTest;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class PicturesTest extends PhotoTestBase {

    private static final String TIME = "2026:10:05 14:30:00";

    @ParameterizedTest
    @CsvSource({
        "1, 400x200 RGBW",
        "2, 400x200 GRWB",
        "3, 400x200 WBGR",
        "4, 400x200 BWRG",
        "5, 200x400 RBGW",
        "6, 200x400 BRWG",
        "7, 200x400 WGBR",
        "8, 200x400 GWRB"
    })
    void standsUprightAndKeepsItsTimeButNoMetadata(int orientation, String expected) {
        Answer photo = send(TestPictures.withExif(TestPictures.jpeg(400, 200), orientation, TIME, "+02:00"))
                .is(201)
                .has("{photo: {mimeType: 'image/jpeg', takenAt: '2026-10-05T12:30:00.000Z'}}");

        byte[] stored = bytesAt(photo.text("photo.fileUrl"));
        assertThat(TestPictures.describe(stored))
                .isEqualTo(expected)
                .startsWith(photo.text("photo.width") + "x" + photo.text("photo.height"));
        assertThat(asText(stored)).doesNotContain("Exif", TIME).hasSize(Integer.parseInt(photo.text("photo.fileSize")));
    }

    @Test
    void aTimeWithoutOffsetIsTheProjects() {
        admin.patch("/api/settings", "{timeZone: 'America/New_York'}").is(200);

        send(TestPictures.withExif(SMALL, 1, TIME, "")).has("{photo: {takenAt: '2026-10-05T18:30:00.000Z'}}");
        send(TestPictures.withExif(SMALL, 0, "0000:00:00 00:00:00", "")).has("{photo: {takenAt: null, width: 40}}");
    }

    @Test
    void aThumbnailFitsAndIsNeverEnlarged() {
        Answer large = send(TestPictures.png(900, 600)).has("{photo: {mimeType: 'image/png', width: 900}}");

        assertThat(pictureAt(large.text("photo.thumbnailUrl"))).isEqualTo("300x200 RGBW");
        assertThat(pictureAt(send(SMALL).text("photo.thumbnailUrl"))).isEqualTo("40x20 RGBW");
    }

    @ParameterizedTest
    @CsvSource({
        "cmyk.jpg, image/jpeg, 128x64 RGBW",
        "upright.webp, image/webp, 128x64 RGBW",
        "sideways.webp, image/jpeg, 64x128 BRWG",
        "plain.heic, image/jpeg, 128x64 RGBW"
    })
    void readsWhatJavaAloneCannot(String name, String type, String expected) {
        String url = send(TestPictures.file(name))
                .is(201)
                .has("{photo: {mimeType: '%s'}}", type)
                .text("photo.fileUrl");

        assertThat(member.get(url).header("Content-Type")).isEqualTo(type);
        assertThat(pictureAt(url)).isEqualTo(expected);
        assertThat(asText(bytesAt(url))).doesNotContain("Test camera");
    }

    @Test
    void aboveTwentyFiveMegapixelsAPictureIsReduced() throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(5002, 5000, BufferedImage.TYPE_BYTE_BINARY), "png", png);

        send(png.toByteArray()).has("{photo: {width: 2501, height: 2500}}");
    }

    @Test
    void saysWhyAFileIsRefused() {
        send("%PDF-1.7 and so on".getBytes(StandardCharsets.UTF_8)).isInvalid("/file", "not_a_picture");
        send(new byte[0]).isInvalid("/file", "not_a_picture");
        for (byte[] whole : List.of(
                TestPictures.jpeg(400, 200),
                TestPictures.png(400, 200),
                TestPictures.file("upright.webp"),
                TestPictures.file("plain.heic"))) {
            send(Arrays.copyOf(whole, whole.length * 2 / 3)).isInvalid("/file", "picture_damaged");
        }
        assertThat(send(Arrays.copyOf(SMALL, (2 << 20) + 1))
                        .isInvalid("/file", "file_too_large")
                        .text("error.message"))
                .contains("2 MiB", "PHOTO_MAX_FILE_SIZE_MB");
        send(Arrays.copyOf(SMALL, 2 << 20)).is(201);
    }

    @Test
    void tooManyPixelsAreRefusedByTheHeaderAlone() {
        ByteBuffer png =
                ByteBuffer.wrap(TestPictures.png(8, 8)).putInt(16, 20_000).putInt(20, 12_501);
        CRC32 checksum = new CRC32();
        checksum.update(png.array(), 12, 17);

        assertThat(send(png.putInt(29, (int) checksum.getValue()).array())
                        .isInvalid("/file", "too_many_pixels")
                        .text("error.message"))
                .contains("250 megapixels");
    }

    private Answer send(byte[] content) {
        return upload("diary_entry", entry(), content);
    }

    private static String asText(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
