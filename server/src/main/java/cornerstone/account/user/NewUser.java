package cornerstone.account.user;

import cornerstone.platform.wire.Formats;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

public record NewUser(
        @Email(regexp = Formats.EMAIL) @CodePointLength(max = 255)
        String email,

        @NotBlank @CodePointLength(max = 100) String displayName,

        @CodePointLength(min = Passwords.SHORTEST, max = Passwords.LONGEST)
        String password,

        Role role,
        @Nullable String vendorId) {}
