package cornerstone.exchange.einvoice;

import cornerstone.platform.config.SizeLimit;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.output.ProxyOutputStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;

/** Unpacks the streams of one PDF to disk, within a limit for them all. PDFBox would do it in memory, without one. */
final class Unpacker {

    /** The filters for text. Those for pictures take whatever memory the file asks for. */
    private static final Set<COSName> FILTERS =
            Set.of(COSName.FLATE_DECODE, COSName.LZW_DECODE, COSName.ASCII85_DECODE, COSName.ASCII_HEX_DECODE);

    private static final int MOST_FILTERS = 3;

    private final Path folder;
    private final SizeLimit limit;
    private long spent;

    Unpacker(Path folder, SizeLimit limit) {
        this.folder = folder;
        this.limit = limit;
    }

    /**
     * The file is overwritten by the next call.
     *
     * @param weight what each of its bytes counts towards the limit
     */
    Path unpack(COSStream stream, int weight) throws IOException {
        Path file = folder.resolve("0");
        try (InputStream raw = stream.createRawInputStream()) {
            Files.copy(raw, file, StandardCopyOption.REPLACE_EXISTING);
        }
        List<COSName> filters = filtersOf(stream);
        if (filters.isEmpty()) {
            spend(Files.size(file) * weight);
        }
        for (int step = 0; step < filters.size(); step++) {
            Path next = folder.resolve(String.valueOf(step + 1));
            try (InputStream packed = new BufferedInputStream(Files.newInputStream(file));
                    OutputStream plain = new BufferedOutputStream(charging(Files.newOutputStream(next), weight))) {
                FilterFactory.INSTANCE.getFilter(filters.get(step)).decode(packed, plain, new COSDictionary(), 0);
            }
            file = next;
        }
        return file;
    }

    private static List<COSName> filtersOf(COSStream stream) {
        COSBase stated = stream.getFilters();
        List<? extends COSBase> all = stated instanceof COSArray several
                ? several.toList()
                : Stream.ofNullable(stated).toList();
        if (all.size() > MOST_FILTERS
                || !all.stream().allMatch(filter -> filter instanceof COSName name && FILTERS.contains(name))) {
            throw Refusals.unreadablePdf();
        }
        return all.stream().map(COSName.class::cast).toList();
    }

    private OutputStream charging(OutputStream file, int weight) {
        return new ProxyOutputStream(file) {
            @Override
            protected void beforeWrite(int count) {
                spend((long) count * weight);
            }
        };
    }

    private void spend(long bytes) {
        boolean wasWithin = spent <= limit.bytes();
        spent += bytes;
        // Closing a stream writes its buffer once more, and must not hide the refusal behind a second one.
        if (wasWithin && spent > limit.bytes()) {
            throw Refusals.tooLargeUnpacked(limit);
        }
    }
}
