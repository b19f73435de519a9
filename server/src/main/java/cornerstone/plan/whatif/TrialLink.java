package cornerstone.plan.whatif;

import org.hibernate.validator.constraints.CodePointLength;

/** A finish-to-start link without a lag, as the chart draws it. */
public record TrialLink(
        @CodePointLength(min = 1, max = 100) String predecessorId,
        @CodePointLength(min = 1, max = 100) String successorId) {}
