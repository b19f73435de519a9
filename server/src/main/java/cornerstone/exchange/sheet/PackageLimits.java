package cornerstone.exchange.sheet;

import cornerstone.platform.config.SizeLimit;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ImportProblem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Unpacks a workbook into nothing first, since its own word on its size may be false. */
final class PackageLimits {
    private static final int DEEPEST = 64;
    private static final int MOST_PARTS = 10_000;

    /** The parts that are held in memory, unlike the sheets, may have this share of the limit. */
    private static final int HELD_SHARE = 5;

    private final SizeLimit limit;
    private long unpacked;
    private long held;

    PackageLimits(SizeLimit limit) {
        this.limit = limit;
    }

    void check(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.getEntry("[Content_Types].xml") == null || zip.size() > MOST_PARTS) {
                throw Sheets.notATable();
            }
            if (zip.stream().anyMatch(part -> part.getSize() > limit.bytes())) {
                throw tooLarge();
            }
            for (ZipEntry part : Collections.list(zip.entries())) {
                try (InputStream content = zip.getInputStream(part)) {
                    scan(content, part.getName());
                }
            }
        }
    }

    private void scan(InputStream content, String name) throws IOException {
        boolean isXml = name.endsWith(".xml") || name.endsWith(".rels");
        boolean isHeld = isXml && !name.matches(".*(worksheets|pivotCache|drawings|calcChain).*");
        byte[] chunk = new byte[1 << 16];
        int depth = 0;
        byte before = 0;
        for (int count = content.read(chunk); count >= 0; count = content.read(chunk)) {
            unpacked += count;
            held += isHeld ? count : 0;
            if (unpacked > limit.bytes() || held > limit.bytes() / HELD_SHARE) {
                throw tooLarge();
            }
            for (int place = 0; isXml && place < count; place++) {
                depth = Math.max(0, depth + stepOf(before, chunk[place]));
                before = chunk[place];
                if (depth > DEEPEST) {
                    throw ImportProblem.beyondLimit(
                            "too_deep", "The workbook's XML is nested more than " + DEEPEST + " levels deep", DEEPEST);
                }
            }
        }
    }

    private static int stepOf(byte before, byte letter) {
        if (before == '<') {
            return letter == '/' ? -1 : letter == '?' || letter == '!' ? 0 : 1;
        }
        return before == '/' && letter == '>' ? -1 : 0;
    }

    private ApiException tooLarge() {
        return ImportProblem.beyondLimit(
                "too_large_unpacked",
                "Unpacked, a workbook may have at most %d MiB, and its texts a fifth of that (%s)"
                        .formatted(limit.megabytes(), limit.variable()),
                limit.megabytes());
    }
}
