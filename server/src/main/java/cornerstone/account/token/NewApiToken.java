package cornerstone.account.token;

import cornerstone.platform.wire.Patch;
import jakarta.validation.constraints.NotBlank;
import java.time.LocalDate;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

public record NewApiToken(
        @NotBlank @CodePointLength(max = 100) String name,
        Patch<Boolean> readOnly,
        @Nullable LocalDate expiresOn) {}
