package cornerstone.account.user;

import cornerstone.platform.wire.Formats;
import cornerstone.platform.wire.Patch;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

public record UserPatch(
        Patch<@Email(regexp = Formats.EMAIL) @CodePointLength(max = 255) String> email,
        Patch<@NotBlank @CodePointLength(max = 100) String> displayName,
        Patch<Role> role,
        Patch<@Nullable String> vendorId) {}
