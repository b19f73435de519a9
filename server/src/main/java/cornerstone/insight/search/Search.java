package cornerstone.insight.search;

import cornerstone.account.user.CurrentUser;
import cornerstone.platform.Text;
import cornerstone.platform.store.RecordType;
import cornerstone.platform.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
class Search {
    private static final int MOST = 40;

    /** So that a hundred budget lines do not hide the one vendor. */
    private static final int MOST_OF_A_KIND = 15;

    private static final int BEFORE_MATCH = 30;
    private static final int EXCERPT = 140;

    private enum Fit {
        TITLE_START,
        TITLE,
        ELSEWHERE
    }

    private record Match(SearchKind kind, Document document, Fit fit) {}

    private final SearchIndex index;
    private final CurrentUser user;
    private final Sql sql;

    Search(SearchIndex index, CurrentUser user, Sql sql) {
        this.index = index;
        this.user = user;
        this.sql = sql;
    }

    /** Every word must occur. A match in the title comes first. */
    @Transactional
    List<SearchResult> find(String query) {
        List<Term> terms = Term.allIn(query);
        if (terms.isEmpty()) {
            return List.of();
        }
        List<Match> matches = Stream.of(SearchKind.values())
                .flatMap(kind -> matchesOf(kind, terms).stream()
                        .sorted(Comparator.comparing(Match::fit))
                        .limit(MOST_OF_A_KIND))
                .sorted(Comparator.comparing(Match::fit))
                .limit(MOST)
                .toList();
        Map<RecordType, Map<String, String>> titles = new EnumMap<>(RecordType.class);
        List<String> parentIds = matches.stream()
                .map(match -> match.document.parentId())
                .filter(Objects::nonNull)
                .toList();
        return matches.stream()
                .map(match -> describe(
                        match, terms, type -> titles.computeIfAbsent(type, key -> key.titlesOf(parentIds, sql))))
                .toList();
    }

    private List<Match> matchesOf(SearchKind kind, List<Term> terms) {
        String vendorId = user.vendorId();
        boolean seesContacts = user.role().seesContactDetails();
        List<Match> matches = new ArrayList<>();
        for (Document document : index.of(kind)) {
            Fit fit = vendorId == null || vendorId.equals(document.vendorId())
                    ? fitOf(document, terms, seesContacts)
                    : null;
            if (fit != null) {
                matches.add(new Match(kind, document, fit));
            }
        }
        return matches;
    }

    private static @Nullable Fit fitOf(Document document, List<Term> terms, boolean seesContacts) {
        Fit fit = Fit.TITLE;
        for (int place = 0; place < terms.size(); place++) {
            Term term = terms.get(place);
            int inTitle = term.in(document.titleKey());
            if (inTitle < 0
                    && term.in(document.textKey()) < 0
                    && !(seesContacts && term.in(document.contactKey()) >= 0)) {
                return null;
            }
            fit = inTitle < 0 ? Fit.ELSEWHERE : place == 0 && inTitle == 0 ? Fit.TITLE_START : fit;
        }
        return fit;
    }

    private static SearchResult describe(
            Match match, List<Term> terms, Function<RecordType, Map<String, String>> titles) {
        Document document = match.document;
        RecordType type = document.parentType();
        String parentId = document.parentId();
        return new SearchResult(
                match.kind,
                document.id(),
                document.title(),
                excerptOf(document, terms),
                document.amount(),
                document.date(),
                type == null || parentId == null
                        ? null
                        : new SearchResult.ResultParent(
                                type, parentId, titles.apply(type).get(parentId)));
    }

    /** The line with the first match. Folding moves places by a letter or two, which the margin allows for. */
    private static @Nullable String excerptOf(Document document, List<Term> terms) {
        for (Term term :
                terms.stream().filter(each -> each.in(document.titleKey()) < 0).toList()) {
            for (String line : document.text().lines().toList()) {
                int place = term.in(Text.sortKey(line));
                if (place >= 0) {
                    int[] letters = line.codePoints().toArray();
                    int from = Math.max(0, Math.min(place - BEFORE_MATCH, letters.length - EXCERPT));
                    int count = Math.min(EXCERPT, letters.length - from);
                    return (from > 0 ? "…" : "")
                            + new String(letters, from, count)
                            + (from + count < letters.length ? "…" : "");
                }
            }
        }
        return null;
    }
}
