package cornerstone.platform.wire;

import cornerstone.platform.error.FieldFault;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Path;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Annotation;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hibernate.validator.constraints.CodePointLength;

/** Says Bean Validation's findings in the words of the error body. */
final class Constraints {
    /** A long list of bad values must not make an even longer answer. */
    static final int MOST_FAULTS = 100;

    private Constraints() {}

    static List<FieldFault> faultsOf(Set<? extends ConstraintViolation<?>> violations) {
        return violations.stream()
                .map(Constraints::faultOf)
                .distinct()
                .sorted(Comparator.comparing(FieldFault::path).thenComparing(FieldFault::code))
                .limit(MOST_FAULTS)
                .toList();
    }

    private static FieldFault faultOf(ConstraintViolation<?> violation) {
        String path = pointerTo(violation.getPropertyPath());
        Annotation rule = violation.getConstraintDescriptor().getAnnotation();
        Object value = violation.getInvalidValue();
        if (rule instanceof CodePointLength length && value instanceof String text) {
            return lengthFault(path, text.codePointCount(0, text.length()), length.min(), length.max(), " characters");
        } else if (rule instanceof Size size && value instanceof List<?> list) {
            return lengthFault(path, list.size(), size.min(), size.max(), " entries");
        } else if (rule instanceof Min min) {
            return tooSmall(path, min.value());
        } else if (rule instanceof PositiveOrZero) {
            return tooSmall(path, 0);
        } else if (rule instanceof Max max) {
            return new FieldFault(path, "too_large", "must be at most " + max.value(), Map.of("max", max.value()));
        } else if (rule instanceof Positive) {
            return new FieldFault(path, "not_positive", "must be more than 0");
        } else if (rule instanceof NotBlank) {
            return new FieldFault(path, "blank", "must not be blank");
        } else if (rule instanceof Email) {
            return new FieldFault(path, "invalid_email", "must be an e-mail address");
        }
        return new FieldFault(path, "invalid_format", violation.getMessage());
    }

    private static FieldFault tooSmall(String path, long min) {
        return new FieldFault(path, "too_small", "must be at least " + min, Map.of("min", min));
    }

    private static FieldFault lengthFault(String path, int length, int min, int max, String unit) {
        return length < min
                ? new FieldFault(path, "too_short", "must have at least " + min + unit, Map.of("min", min))
                : new FieldFault(path, "too_long", "must have at most " + max + unit, Map.of("max", max));
    }

    private static String pointerTo(Path path) {
        StringBuilder pointer = new StringBuilder();
        for (Path.Node node : path) {
            if (node.getIndex() != null) {
                pointer.append('/').append(node.getIndex());
            }
            if (node.getName() != null && !node.getName().startsWith("<")) { // "<list element>" is no field
                pointer.append('/').append(node.getName());
            }
        }
        return pointer.toString();
    }
}
