package cornerstone.site.photo.picture;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/** Java cannot write WebP, but metadata can be taken out of its container without touching the pixels. */
final class WebpChunks {

    private static final Set<String> OF_THE_PICTURE = Set.of("VP8X", "VP8 ", "VP8L", "ALPH", "ANIM", "ANMF");
    private static final int FILE_HEADER = 12;
    private static final int CHUNK_HEADER = 8;
    private static final int PROFILE_EXIF_AND_XMP_FLAGS = 0x20 | 0x08 | 0x04;

    private WebpChunks() {}

    static void copyWithoutMetadata(Path from, Path to) throws IOException {
        ByteBuffer source = ByteBuffer.wrap(Files.readAllBytes(from)).order(ByteOrder.LITTLE_ENDIAN);
        long end = CHUNK_HEADER + Integer.toUnsignedLong(source.getInt(4));
        if (end > source.limit()) {
            throw Refusals.damaged();
        }
        byte[] bytes = source.array();
        int kept = FILE_HEADER;
        for (int at = FILE_HEADER; at + CHUNK_HEADER < end; ) {
            String name = new String(bytes, at, 4, StandardCharsets.US_ASCII);
            long size = CHUNK_HEADER + Integer.toUnsignedLong(source.getInt(at + 4));
            if (at + size > end) {
                throw Refusals.damaged();
            }
            int padded = (int) Math.min(size + size % 2, end - at);
            if (name.equals("VP8X")) {
                bytes[at + CHUNK_HEADER] = (byte) (bytes[at + CHUNK_HEADER] & ~PROFILE_EXIF_AND_XMP_FLAGS);
            }
            if (OF_THE_PICTURE.contains(name)) {
                System.arraycopy(bytes, at, bytes, kept, padded);
                kept += padded;
            }
            at += padded;
        }
        source.putInt(4, kept - CHUNK_HEADER);
        try (OutputStream out = Files.newOutputStream(to)) {
            out.write(bytes, 0, kept);
        }
    }
}
