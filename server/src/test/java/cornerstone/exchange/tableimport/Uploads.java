package cornerstone.exchange.tableimport;

import cornerstone.testing.Answer;
import cornerstone.testing.Caller;
import io.restassured.specification.RequestSpecification;
import java.nio.charset.StandardCharsets;

/** Sends tables. Further parts are given as {@code name=value}. */
public final class Uploads {
    private Uploads() {}

    public static Answer imported(Caller caller, String kind, String csv, String... parts) {
        return imported(caller, kind, csv.getBytes(StandardCharsets.UTF_8), parts);
    }

    public static Answer imported(Caller caller, String kind, byte[] file, String... parts) {
        return new Answer(with(caller, file, parts).multiPart("kind", kind).post("/api/imports"));
    }

    public static Answer previewed(Caller caller, byte[] file, String... parts) {
        return new Answer(with(caller, file, parts).post("/api/imports/preview"));
    }

    private static RequestSpecification with(Caller caller, byte[] file, String... parts) {
        RequestSpecification request = caller.request().multiPart("file", "table", file);
        for (String part : parts) {
            int mark = part.indexOf('=');
            request = request.multiPart(part.substring(0, mark), part.substring(mark + 1));
        }
        return request;
    }
}
