package cornerstone.site.attachment;

import cornerstone.platform.wire.Patch;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import org.hibernate.validator.constraints.CodePointLength;

public record AttachmentPatch(
        // Control characters and direction marks could disguise a name's ending.
        Patch<
                        @NotBlank @CodePointLength(max = 255)
                        @Pattern(regexp = "^[^\\x00-\\x1F\\u202A-\\u202E\\u2066-\\u2069]*$") String>
                name) {}
