package cornerstone.testing;

import static net.javacrumbs.jsonunit.assertj.JsonAssertions.assertThatJson;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.restassured.response.Response;
import java.util.List;
import net.javacrumbs.jsonunit.core.Option;

/** What the server said, with the checks that tests make of it. */
public record Answer(Response response) {
    @CanIgnoreReturnValue
    public Answer is(int status) {
        assertThat(response.statusCode()).as(response::asString).isEqualTo(status);
        return this;
    }

    /** The body holds at least these fields. Lists must match in length and order. */
    @CanIgnoreReturnValue
    public Answer has(String expected, Object... values) {
        assertThatJson(response.asString())
                .when(Option.IGNORING_EXTRA_FIELDS)
                .withTolerance(0)
                .isEqualTo(Json.of(expected, values));
        return this;
    }

    @CanIgnoreReturnValue
    public Answer isRefused(int status, String code) {
        return is(status).has("{error: {code: '%s'}}", code);
    }

    /** A 400 with exactly one fault: this rule, at this field. */
    @CanIgnoreReturnValue
    public Answer isInvalid(String path, String rule) {
        return isRefused(400, "VALIDATION_ERROR")
                .has("{error: {details: {fields: [{path: '%s', code: '%s'}]}}}", path, rule);
    }

    public String text(String path) {
        return response.jsonPath().getString(path);
    }

    public List<String> texts(String path) {
        return response.jsonPath().getList(path, String.class);
    }

    public String header(String name) {
        return response.header(name);
    }
}
