package cornerstone.exchange.sheet;

import cornerstone.platform.config.SizeLimit;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ImportProblem;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/** Recognises a table file by its content. */
public final class Sheets {
    private static final String OLE = new String(HexFormat.of().parseHex("d0cf11e0"), StandardCharsets.ISO_8859_1);
    private static final List<String> OTHER_KINDS = List.of("%PDF", "<?xml");

    private Sheets() {}

    /** Never empty. */
    public static List<Sheet> in(Path file, SizeLimit unpacked) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] start = in.readNBytes(4096);
            String text = new String(start, StandardCharsets.ISO_8859_1);
            if (text.startsWith("PK\u0003\u0004")) {
                return WorkbookSheet.allIn(file, unpacked);
            }
            if (text.startsWith(OLE)) {
                throw ImportProblem.refusingFile(
                        "old_workbook",
                        "This is an .xls file, or protected by a password. Save it as .xlsx, without one.");
            }
            if (OTHER_KINDS.stream().anyMatch(text::startsWith)) {
                throw notATable();
            }
            return TextSheet.allIn(file, Encodings.of(file, start));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static ApiException notATable() {
        return ImportProblem.refusingFile("not_a_table", "This file is no table. Save it as .xlsx or as CSV.");
    }
}
