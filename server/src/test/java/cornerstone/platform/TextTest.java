package cornerstone.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    @ParameterizedTest
    @CsvSource({
        "KÜCHE, Küche",
        "STRASSE, Straße",
        "Ku\u0308che, Küche",
        "ŁAZIENKA, łazienka",
        "İZMİR, izmir",
        "ΟΔΟΣ, οδοσ"
    })
    void twoSpellingsOfOneNameAreEqual(String one, String other) {
        assertThat(Text.fold(one)).isEqualTo(Text.fold(other));
    }

    @Test
    void aCutLeavesNoHalfOfAnEmoji() {
        assertThat(Text.abridged("a🏠b", 2)).isEqualTo("a🏠…");
        assertThat(Text.abridged("a🏠", 2)).isEqualTo("a🏠");
    }

    @Test
    void namesSortAsInADictionary() {
        assertThat(Stream.of("Zinc", "Öl", "attic", "Pumpe", "Łata", "Ofen", "Mauer", "şap")
                        .sorted(Text.ALPHABETICAL))
                .containsExactly("attic", "Łata", "Mauer", "Ofen", "Öl", "Pumpe", "şap", "Zinc");
    }
}
