package cornerstone.exchange.einvoice;

import cornerstone.platform.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The due date and the cash discounts, which XRechnung writes as text and ZUGFeRD's extended profile as elements. */
record PaymentTerms(@Nullable LocalDate dueDate, List<DiscountTier> discounts) {

    private static final Pattern AS_TEXT = Pattern.compile(
            "#SKONTO#TAGE=(\\d{1,4})#PROZENT=(\\d{1,2}(?:\\.\\d{1,4})?)#(?:BASISBETRAG=(-?\\d{1,12}(?:\\.\\d{1,4})?)#)?");
    private static final String DISCOUNT = "ApplicableTradePaymentDiscountTerms";
    private static final String DEADLINE = "DueDateDateTime/DateTimeString";

    static PaymentTerms in(Element root, Places places, LocalDate issued) {
        List<DiscountTier> discounts = new ArrayList<>();
        List<LocalDate> dueDates =
                new ArrayList<>(root.all(places.dueDate()).map(Element::date).toList());
        for (Element terms : root.all(places.terms()).toList()) {
            terms.all("Note|Description").forEach(text -> discounts.addAll(inText(text.text(), issued)));
            Optional<LocalDate> deadline = terms.first(DEADLINE).map(Element::date);
            terms.first(DISCOUNT)
                    .flatMap(offer -> offered(offer, deadline, issued))
                    .ifPresent(tier -> {
                        discounts.add(tier);
                        // That date is the discount's, not the invoice's.
                        if (tier.percent().signum() > 0 && deadline.equals(Optional.of(tier.until()))) {
                            dueDates.remove(tier.until());
                        }
                    });
        }
        return new PaymentTerms(
                dueDates.isEmpty() ? null : dueDates.get(0),
                discounts.stream().distinct().toList());
    }

    private static List<DiscountTier> inText(String text, LocalDate issued) {
        return AS_TEXT.matcher(text)
                .results()
                .map(line -> new DiscountTier(
                        new BigDecimal(line.group(2)),
                        issued.plusDays(Integer.parseInt(line.group(1))),
                        line.group(3) == null ? null : Money.of(new BigDecimal(line.group(3)))))
                .toList();
    }

    private static Optional<DiscountTier> offered(Element offer, Optional<LocalDate> deadline, LocalDate issued) {
        LocalDate from =
                offer.first("BasisDateTime/DateTimeString").map(Element::date).orElse(issued);
        Optional<LocalDate> until = offer.first("BasisPeriodMeasure")
                .map(days -> from.plusDays(atMost(9999, days).intValue()))
                .or(() -> deadline);
        Money base = offer.first("BasisAmount").map(Element::amount).orElse(null);
        return offer.first("CalculationPercent")
                .flatMap(percent -> until.map(day -> new DiscountTier(atMost(100, percent), day, base)));
    }

    private static BigDecimal atMost(int most, Element element) {
        BigDecimal value = element.decimal();
        if (value.signum() < 0 || value.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw Refusals.unreadable(element);
        }
        return value;
    }
}
