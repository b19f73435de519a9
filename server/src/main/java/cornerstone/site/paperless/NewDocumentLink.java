package cornerstone.site.paperless;

import jakarta.validation.constraints.Min;
import org.hibernate.validator.constraints.CodePointLength;

public record NewDocumentLink(
        LinkOwner entityType,
        @CodePointLength(min = 1, max = 36) String entityId,
        @Min(1) int paperlessDocumentId) {}
