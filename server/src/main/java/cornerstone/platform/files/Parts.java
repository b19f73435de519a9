package cornerstone.platform.files;

import cornerstone.platform.config.SizeLimit;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jboss.resteasy.reactive.common.headers.HeaderUtil;
import org.jboss.resteasy.reactive.common.util.CaseInsensitiveMap;
import org.jboss.resteasy.reactive.server.core.multipart.MultipartParser;
import org.jspecify.annotations.Nullable;

/** Sorts the parts of one body as they arrive: the file to disk, the others into memory, each within its limit. */
final class Parts implements MultipartParser.PartHandler {

    private static final int CHUNK = 64 * 1024;

    private final OutputStream file;
    private final SizeLimit limit;
    private final int maxTextBytes;
    private final Map<String, String> texts = new HashMap<>();
    private final ByteArrayOutputStream text = new ByteArrayOutputStream();

    private String part = "";
    private @Nullable String fileName;
    private long fileBytes;

    Parts(OutputStream file, SizeLimit limit, int maxTextBytes) {
        this.file = file;
        this.limit = limit;
        this.maxTextBytes = maxTextBytes;
    }

    void read(InputStream body, String boundary) {
        MultipartParser.ParseState parser =
                MultipartParser.beginParse(this, boundary.getBytes(StandardCharsets.UTF_8), "UTF-8");
        long received = 0;
        try {
            while (!parser.isComplete()) {
                byte[] chunk = body.readNBytes(CHUNK);
                if (chunk.length == 0) {
                    throw malformed();
                }
                parser.parse(ByteBuffer.wrap(chunk));
                received += chunk.length;
                if (received - fileBytes > maxTextBytes) {
                    throw new ApiException(
                            ErrorCode.PAYLOAD_TOO_LARGE,
                            "The parts beside the file may have at most " + (maxTextBytes >> 20)
                                    + " MiB (MAX_JSON_MB)");
                }
            }
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException unreadable) {
            throw malformed();
        }
    }

    /** Null if no file came. */
    @Nullable
    String fileName() {
        return fileName;
    }

    Map<String, String> texts() {
        return texts;
    }

    @Override
    public void beginPart(CaseInsensitiveMap<String> headers) {
        String disposition = Objects.requireNonNullElse(headers.getFirst("Content-Disposition"), "");
        part = Objects.requireNonNullElse(HeaderUtil.extractQuotedValueFromHeader(disposition, "name"), "");
        if (part.equals(Multipart.FILE)) {
            if (fileName != null) {
                throw ApiException.invalid("/file", "repeated", "Send one file at a time");
            }
            fileName = Objects.requireNonNullElse(
                    HeaderUtil.extractQuotedValueFromHeaderWithEncoding(disposition, "filename"), "");
        }
    }

    @Override
    public void data(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.get(bytes);
        if (!part.equals(Multipart.FILE)) {
            text.writeBytes(bytes);
            return;
        }
        fileBytes += bytes.length;
        if (fileBytes > limit.bytes()) {
            throw Multipart.tooLarge(limit);
        }
        try {
            file.write(bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure); // a full disk is not the sender's fault
        }
    }

    @Override
    public void endPart() {
        texts.put(part, text.toString(StandardCharsets.UTF_8));
        text.reset();
    }

    private static ApiException malformed() {
        return ApiException.invalid("/", "malformed", "The multipart body is malformed or cut off");
    }
}
