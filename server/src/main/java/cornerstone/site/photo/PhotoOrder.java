package cornerstone.site.photo;

import jakarta.validation.constraints.NotBlank;
import java.util.List;
import org.hibernate.validator.constraints.CodePointLength;

public record PhotoOrder(
        PhotoOwnerType entityType,
        @NotBlank @CodePointLength(max = 36) String entityId,
        List<String> photoIds) {}
