package cornerstone.testing;

import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.specification.RequestSpecification;

/** Someone who sends requests. Bodies are written as {@link Json} describes. */
public record Caller(String token) {
    public Answer get(String path) {
        return new Answer(request().get(path));
    }

    public Answer post(String path) {
        return new Answer(request().post(path));
    }

    public Answer post(String path, String body, Object... values) {
        return new Answer(request()
                .contentType(ContentType.JSON)
                .body(Json.of(body, values))
                .post(path));
    }

    public Answer patch(String path, String body, Object... values) {
        return new Answer(request()
                .contentType(ContentType.JSON)
                .body(Json.of(body, values))
                .patch(path));
    }

    public Answer delete(String path) {
        return new Answer(request().delete(path));
    }

    /** For a request that the methods above cannot express. */
    public RequestSpecification request() {
        return token == null ? RestAssured.given() : RestAssured.given().cookie("cornerstone_session", token);
    }
}
