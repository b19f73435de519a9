package cornerstone.exchange.layout;

import cornerstone.platform.Language;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a header or a value is written in each language. An export uses the first form, and an import knows them all. */
public record Wording(List<String> english, List<String> german) {
    /** Forms are separated by {@code |}. */
    static Wording of(String english, String german) {
        return new Wording(List.of(english.split("\\|", -1)), List.of(german.split("\\|", -1)));
    }

    public String in(Language language) {
        return (language == Language.DE ? german : english).get(0);
    }

    /** The likeliest first, whichever the language. */
    List<String> all() {
        return IntStream.range(0, Math.max(english.size(), german.size()))
                .boxed()
                .flatMap(place -> Stream.of(english, german)
                        .flatMap(forms -> forms.stream().skip(place).limit(1)))
                .toList();
    }
}
