package cornerstone.platform.config;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads variables by their type. A bad value is noted and its default used, so that one start reports every fault. A
 * fault never repeats the value, which may be a secret in the wrong place.
 */
final class Variables {
    private final Function<String, @Nullable String> environment;
    private final List<String> faults = new ArrayList<>();

    Variables(Function<String, @Nullable String> environment) {
        this.environment = environment;
    }

    Optional<String> text(String name) {
        return Optional.ofNullable(environment.apply(name)).filter(value -> !value.isEmpty());
    }

    Optional<String> text(String name, Predicate<String> isValid, String rule) {
        Optional<String> value = text(name);
        if (value.isPresent() && !isValid.test(value.get())) {
            refuse(name, "must be " + rule);
            return Optional.empty();
        }
        return value;
    }

    boolean flag(String name, boolean byDefault) {
        return text(name, value -> value.matches("(?i)true|false"), "true or false")
                .map(Boolean::parseBoolean)
                .orElse(byDefault);
    }

    Optional<Integer> number(String name, int min, int max) {
        Predicate<String> inRange =
                value -> value.matches("[0-9]{1,18}") && Long.parseLong(value) >= min && Long.parseLong(value) <= max;
        return text(name, inRange, "a whole number from " + min + " to " + max).map(Integer::valueOf);
    }

    Optional<Integer> positive(String name) {
        return number(name, 1, Integer.MAX_VALUE);
    }

    Optional<String> url(String name) {
        return text(name, Variables::isWebAddress, "a full address that starts with http:// or https://")
                .map(value -> value.replaceAll("/+$", ""));
    }

    Optional<Path> path(String name) {
        return text(name).map(value -> Path.of(value).toAbsolutePath().normalize());
    }

    void refuse(String name, String reason) {
        faults.add(name + " " + reason);
    }

    List<String> faults() {
        return faults;
    }

    private static boolean isWebAddress(String value) {
        try {
            // The authority and not the host, which is null for a container name with an underscore.
            return value.matches("(?i)https?://.+") && new URI(value).getAuthority() != null;
        } catch (URISyntaxException malformed) {
            return false;
        }
    }
}
