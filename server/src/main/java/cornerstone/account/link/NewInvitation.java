package cornerstone.account.link;

import cornerstone.account.user.Role;
import cornerstone.platform.wire.Formats;
import jakarta.validation.constraints.Email;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

public record NewInvitation(
        @Email(regexp = Formats.EMAIL) @CodePointLength(max = 255)
        String email,

        Role role,
        @Nullable String vendorId) {}
