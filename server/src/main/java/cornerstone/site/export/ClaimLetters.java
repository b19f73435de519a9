package cornerstone.site.export;

import cornerstone.account.user.CurrentUser;
import cornerstone.budget.invoice.ClaimResource.SourcePayment;
import cornerstone.budget.invoice.ClaimService;
import cornerstone.budget.source.SourceService;
import cornerstone.budget.source.SourceView;
import cornerstone.platform.Money;
import cornerstone.platform.Words;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ErrorCode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Checks a request for a letter to the bank, and reads all that it says. The invoices' files are read later. */
@ApplicationScoped
class ClaimLetters {
    private final SourceService sources;
    private final ClaimService claims;
    private final Letterheads letterheads;
    private final Enclosures enclosures;
    private final Configuration configuration;
    private final CurrentUser currentUser;

    ClaimLetters(
            SourceService sources,
            ClaimService claims,
            Letterheads letterheads,
            Enclosures enclosures,
            Configuration configuration,
            CurrentUser currentUser) {
        this.sources = sources;
        this.claims = claims;
        this.letterheads = letterheads;
        this.enclosures = enclosures;
        this.configuration = configuration;
        this.currentUser = currentUser;
    }

    /** {@code onGap} hears, while the draft is printed, of what cannot be enclosed. */
    @Transactional
    Draft draft(String sourceId, ClaimLetterRequest request, Consumer<EnclosureGap> onGap) {
        SourceView source = sources.get(sourceId);
        List<SourcePayment> payments = claimable(sourceId, Set.copyOf(request.paymentIds()));
        Address bank = Address.of(Objects.requireNonNullElse(source.contactAddress(), ""));
        Letterhead letterhead = letterheads.to(
                bank.lines().isEmpty() ? Address.of(source.name(), null) : bank, request.sender(), request.locale());
        Words words = letterhead.words();
        ClaimLetter letter = new ClaimLetter(
                words,
                letterhead,
                source.reference(),
                request.remark().value().orElse(null),
                payments,
                configuration.currency());
        return new Draft(
                ExportKind.CLAIM_LETTER,
                words.of("claim.name", source.name()),
                words,
                payments.size(),
                null,
                sourceId,
                currentUser.id(),
                pdf -> letter.writeTo(pdf, enclosures.copy(payments, pdf, onGap)));
    }

    private List<SourcePayment> claimable(String sourceId, Set<String> ids) {
        List<SourcePayment> chosen = claims.paymentsFrom(sourceId).stream()
                .filter(payment -> ids.contains(payment.id()))
                .toList();
        if (chosen.size() != ids.size()) {
            throw new ApiException(ErrorCode.STALE_OWNERSHIP, "One of the payments was not made from this source");
        }
        if (chosen.stream().anyMatch(payment -> payment.claimedOn() != null)) {
            throw new ApiException(ErrorCode.ALREADY_CLAIMED, "One of the payments has been claimed already");
        }
        if (!Money.sum(chosen, SourcePayment::amount).isPositive()) {
            throw ApiException.invalid("/paymentIds", "too_small", "must add up to more than zero");
        }
        return chosen;
    }
}
