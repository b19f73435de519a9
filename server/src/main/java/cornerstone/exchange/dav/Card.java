package cornerstone.exchange.dav;

import java.time.Instant;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A firm, or a person who works for one.
 *
 * @param person null on the firm's own card
 * @param page the firm's path in the web application
 */
record Card(
        String name,
        String firm,
        @Nullable Person person,
        Reach reach,
        @Nullable String notes,
        String page,
        Instant changedAt)
        implements Item {
    record Person(
            @Nullable String firstName,
            @Nullable String lastName,
            @Nullable String role) {}

    record Reach(
            @Nullable String email,
            @Nullable String phone,
            @Nullable String address) {
        static final Reach HIDDEN = new Reach(null, null, null);
    }

    @Override
    public String fileName() {
        return name + ".vcf";
    }

    @Override
    public String title() {
        return person == null
                ? firm
                : Stream.of(person.firstName(), person.lastName())
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining(" "));
    }

    @Override
    public String write(@Nullable String site) {
        return VCards.write(this, site);
    }
}
