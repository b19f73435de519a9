package cornerstone.site.export;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A name and the lines below it on an envelope. */
record Address(List<String> lines) {
    static Address of(String text) {
        return new Address(linesOf(text).toList());
    }

    static Address of(String name, @Nullable String address) {
        return new Address(
                Stream.concat(Stream.of(name), Stream.ofNullable(address).flatMap(Address::linesOf))
                        .toList());
    }

    String name() {
        return lines.isEmpty() ? "" : lines.get(0);
    }

    /** An address that was typed in one line is broken at its commas. */
    private static Stream<String> linesOf(String text) {
        return Stream.of(text.split(text.strip().contains("\n") ? "\\R" : ",", -1))
                .map(String::strip)
                .filter(line -> !line.isEmpty());
    }
}
