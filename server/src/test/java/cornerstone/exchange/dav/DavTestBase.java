package cornerstone.exchange.dav;

import cornerstone.testing.Answer;
import cornerstone.testing.ApiTest;
import cornerstone.testing.Caller;
import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.NodeList;

abstract class DavTestBase extends ApiTest {
    static final String TOKEN = "/api/users/me/dav/token";
    static final String CALENDAR = "/dav/calendars/default/";
    static final String ADDRESSES = "/dav/addressbooks/default/";

    static String tokenOf(Caller user) {
        return user.post(TOKEN).is(200).text("token");
    }

    static RequestSpecification app(String token) {
        return RestAssured.given().auth().preemptive().basic("anyone", token);
    }

    static Answer ask(String token, String method, String path, String depth, String body) {
        return new Answer(app(token)
                .header("Depth", depth)
                .contentType("application/xml; charset=utf-8")
                .body(body)
                .request(method, path));
    }

    static Answer list(String token, String path) {
        return ask(token, "PROPFIND", path, "1", "");
    }

    static String file(String token, String path) {
        return new Answer(app(token).get(path)).is(200).response().asString();
    }

    /** The unfolded lines of an event or a card. */
    static List<String> lines(String token, String path) {
        return List.of(file(token, path).replace("\r\n ", "").split("\r\n"));
    }

    /** The texts at an XPath, in which elements go by their names without a prefix. */
    static List<String> at(Answer answer, String path) {
        try {
            DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultInstance();
            parsers.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            String plain = answer.response().asString().replaceAll("(</?)\\w+:", "$1");
            var document = parsers.newDocumentBuilder()
                    .parse(new ByteArrayInputStream(plain.getBytes(StandardCharsets.UTF_8)));
            NodeList nodes = (NodeList)
                    XPathFactory.newDefaultInstance().newXPath().evaluate(path, document, XPathConstants.NODESET);
            return IntStream.range(0, nodes.getLength())
                    .mapToObj(i -> nodes.item(i).getTextContent())
                    .toList();
        } catch (Exception unreadable) {
            throw new AssertionError(answer.response().asString(), unreadable);
        }
    }
}
