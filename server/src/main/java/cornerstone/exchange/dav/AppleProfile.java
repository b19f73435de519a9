package cornerstone.exchange.dav;

import cornerstone.account.user.Access;
import cornerstone.platform.error.ApiException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The configuration profile that sets up both accounts on an iPhone, an iPad or a Mac. */
record AppleProfile(Subscriber subscriber, String token, String publicUrl) {
    static final String MEDIA_TYPE = "application/x-apple-aspen-config";

    private static final String DOCTYPE =
            "<!DOCTYPE plist PUBLIC \"-//Apple//DTD PLIST 1.0//EN\" \"http://www.apple.com/DTDs/PropertyList-1.0.dtd\">";

    /** {@code java.net.URI} finds no host in a name with an underscore, as home networks have them. */
    private static final Pattern ADDRESS =
            Pattern.compile("(?i)http(?<tls>s)?://(?<host>[^/]*?)(:(?<port>\\d{1,5}))?(/.*)?");

    byte[] write() {
        List<Xml> accounts = new ArrayList<>(List.of(account("CalDAV")));
        if (subscriber.may(Access.READ)) {
            accounts.add(account("CardDAV"));
        }
        Map<String, Xml> profile = payload("Configuration", subscriber.words().of("profile"));
        profile.put("PayloadContent", Xml.of("array", accounts));
        return Xml.of("plist", dictionary(profile)).with("version", "1.0").write(DOCTYPE);
    }

    private Xml account(String kind) {
        Matcher address = ADDRESS.matcher(publicUrl);
        if (!address.matches()) {
            throw ApiException.invalid("/", "malformed", "The server's address is not known. Set EXTERNAL_URL.");
        }
        boolean secure = address.group("tls") != null;
        Map<String, Xml> account =
                payload("com.apple." + kind.toLowerCase(Locale.ROOT) + ".account", "Cornerstone " + kind);
        account.put(kind + "AccountDescription", string("Cornerstone"));
        account.put(kind + "HostName", string(address.group("host")));
        account.put(
                kind + "Port",
                Xml.text("integer", Objects.requireNonNullElse(address.group("port"), secure ? "443" : "80")));
        account.put(kind + "UseSSL", Xml.of(String.valueOf(secure)));
        account.put(kind + "Username", string(subscriber.email()));
        account.put(kind + "Password", string(token));
        account.put(kind + "PrincipalURL", string(Tree.PRINCIPAL));
        return dictionary(account);
    }

    /** The ids are the same each time, so that installing the profile again replaces it. */
    private Map<String, Xml> payload(String type, String name) {
        String id = "cornerstone." + subscriber.standing().userId() + "." + type;
        Map<String, Xml> payload = new LinkedHashMap<>();
        payload.put("PayloadType", string(type));
        payload.put("PayloadVersion", Xml.text("integer", "1"));
        payload.put("PayloadDisplayName", string(name));
        payload.put("PayloadIdentifier", string(id));
        payload.put(
                "PayloadUUID",
                string(UUID.nameUUIDFromBytes(id.getBytes(StandardCharsets.UTF_8))
                        .toString()));
        return payload;
    }

    private static Xml dictionary(Map<String, Xml> entries) {
        return Xml.of(
                "dict",
                entries.entrySet().stream()
                        .flatMap(entry -> Stream.of(Xml.text("key", entry.getKey()), entry.getValue()))
                        .toList());
    }

    private static Xml string(String value) {
        return Xml.text("string", value);
    }
}
