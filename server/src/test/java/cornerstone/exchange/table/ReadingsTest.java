package cornerstone.exchange.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import cornerstone.exchange.sheet.Cell;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.NumericChars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1.234         | 1234    | 1.234
            0.125         |         | 0.125
            1.234.567     | 1234567 |
            12,34,567.5   |         | 1234567.5
            1.500,- €     | 1500    | 1.5
            ($1,100.00)   |         | -1100
            EUR -5        | -5      | -5
            1,5E+03       | 1500    |
            12 Tage       | 12      | 12
            1,2,3         |         |
            12 34         |         |
            --5           |         |
            (5            |         |
            5 weeks       |         |
            """)
    void aNumberWithACommaAndWithAPoint(String text, BigDecimal comma, BigDecimal point) {
        assertThat(Numbers.of(Cell.ofText(text), false))
                .isEqualTo(new Readings<>(
                        comma == null ? null : comma.stripTrailingZeros(),
                        point == null ? null : point.stripTrailingZeros()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3/4/2026           | 2026-04-03 | 2026-03-04
            13-4-26            | 2026-04-13 |
            1.12.26            | 2026-12-01 | 2026-12-01
            Mi 04.03.26 08:00  | 2026-03-04 | 2026-03-04
            March 4th, 2026    | 2026-03-04 | 2026-03-04
            4. März 2026       | 2026-03-04 | 2026-03-04
            20260304           | 2026-03-04 | 2026-03-04
            2026/3/4           | 2026-03-04 | 2026-03-04
            2026               |            |
            202634             |            |
            29.02.2027         |            |
            """)
    void aDateWithTheDayAndWithTheMonthFirst(String text, LocalDate dayFirst, LocalDate monthFirst) {
        assertThat(Dates.of(Cell.ofText(text))).isEqualTo(new Readings<>(dayFirst, monthFirst));
    }

    @Property(seed = "1", tries = 300)
    void anyAmountComesBackFromEachCountrysForm(
            @ForAll @LongRange(min = -99_999_999_999L, max = 99_999_999_999L) long cents) {
        BigDecimal amount = BigDecimal.valueOf(cents, 2);
        for (Locale country :
                List.of(Locale.GERMANY, Locale.FRANCE, Locale.US, Locale.UK, Locale.forLanguageTag("de-CH"))) {
            Readings<BigDecimal> read = Numbers.of(
                    Cell.ofText(NumberFormat.getCurrencyInstance(country).format(amount)), false);
            assertThat(read.isAmbiguous()).isFalse();
            assertThat(read.under(null)).isEqualByComparingTo(amount);
        }
    }

    @Property(seed = "2", tries = 300)
    void anyDayComesBack(@ForAll @IntRange(max = 36_000) int epochDay) {
        LocalDate day = LocalDate.ofEpochDay(epochDay);
        for (String form : List.of("d.M.yy", "dd/MM/yyyy", "yyyy-MM-dd", "EEE d MMM yyyy", "MMMM d, yyyy")) {
            Stream.of(Locale.US, Locale.GERMANY)
                    .forEach(language -> assertThat(Dates.of(Cell.ofText(DateTimeFormatter.ofPattern(form, language)
                                            .format(day)))
                                    .first())
                            .isEqualTo(day));
        }
    }

    @Property(seed = "3", tries = 2000)
    void scrambledDigitsAreAValueOrNone(
            @ForAll @NumericChars @Chars({'.', ',', '-', '/', 'e', ' ', '(', ')', '€'}) @StringLength(max = 12)
                    String text) {
        assertThatCode(() -> List.of(Numbers.of(Cell.ofText(text), true), Dates.of(Cell.ofText(text))))
                .doesNotThrowAnyException();
    }
}
