package cornerstone.exchange.movingin;

import cornerstone.platform.Text;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells apart what the other program took for two names and we take for one, such as Küche and KÜCHE. */
final class UniqueNames {
    private final Set<String> wanted;
    private final Set<String> given = new HashSet<>();

    /** No made-up name will be one of these. */
    UniqueNames(Stream<String> all) {
        wanted = all.map(Text::fold).collect(Collectors.toSet());
    }

    String name(String name) {
        return claim(name, number -> name + " (" + number + ")");
    }

    /** With most providers, mail to the new address still arrives. */
    String address(String address) {
        return claim(address, number -> address.replaceFirst("@|$", "+" + number + "$0"));
    }

    private String claim(String name, IntFunction<String> numbered) {
        if (given.add(Text.fold(name))) {
            return name;
        }
        for (int number = 2; ; number++) {
            String other = numbered.apply(number);
            if (!wanted.contains(Text.fold(other)) && given.add(Text.fold(other))) {
                return other;
            }
        }
    }
}
