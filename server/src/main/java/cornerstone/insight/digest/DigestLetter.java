package cornerstone.insight.digest;

import cornerstone.insight.attention.AttentionItem;
import cornerstone.insight.attention.Matter;
import cornerstone.platform.Words;
import cornerstone.platform.http.Pages;
import cornerstone.platform.mail.Letter;
import cornerstone.platform.wire.Scalars;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Puts the list into words. It names no phone number or address, so every role may get the same text.
 *
 * @param links makes a link from a page's path, if the installation knows its own address
 */
record DigestLetter(Words words, String currency, Function<String, Optional<String>> links) {
    private static final int MOST = 50;

    /** The items come sorted by urgency. */
    Letter to(String email, String projectName, List<AttentionItem> items) {
        List<String> paragraphs = new ArrayList<>();
        AttentionItem.Urgency heading = null;
        for (AttentionItem item : items.subList(0, Math.min(items.size(), MOST))) {
            if (item.urgency() != heading) {
                heading = item.urgency();
                paragraphs.add(words.nameOf("urgency", heading.name()));
            }
            paragraphs.add(about(item));
        }
        if (items.size() > MOST) {
            paragraphs.add(words.of("digest.more", items.size() - MOST) + link("/"));
        }
        paragraphs.add("-- \n" + words.of("digest.why") + link("/settings/email"));
        return new Letter(
                email, words.of("digest.subject", projectName, items.size()), String.join("\n\n", paragraphs) + "\n");
    }

    private String about(AttentionItem item) {
        Matter matter = item.matter();
        String name = Stream.of(
                        matter.title(),
                        item.vendor() == null ? null : item.vendor().name())
                .filter(Objects::nonNull)
                .distinct()
                .map(Letter::oneLine)
                .collect(Collectors.joining(" · "));
        String sentence = words.of(
                "matter." + Scalars.nameOf(matter.kind()),
                words.day(matter.date()),
                matter.amount() == null ? "" : words.amount(matter.amount().toDecimal(), currency));
        String expected =
                matter.expectedOn() == null ? "" : " " + words.of("digest.expected", words.day(matter.expectedOn()));
        return "* " + name + "\n  " + sentence + expected + link(Pages.of(item.recordType(), matter.recordId()));
    }

    private String link(String path) {
        return links.apply(path).map(url -> "\n  " + url).orElse("");
    }
}
