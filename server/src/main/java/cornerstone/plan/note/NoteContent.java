package cornerstone.plan.note;

import jakarta.validation.constraints.NotBlank;
import org.hibernate.validator.constraints.CodePointLength;

public record NoteContent(
        @NotBlank @CodePointLength(max = 10_000) String content) {}
