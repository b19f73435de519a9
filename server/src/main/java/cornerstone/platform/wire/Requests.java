package cornerstone.platform.wire;

import com.fasterxml.jackson.databind.JsonNode;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.FieldFault;
import jakarta.inject.Singleton;
import jakarta.validation.Validator;
import java.util.List;

/** Turns JSON into a checked request record. Data that does not arrive over HTTP takes the same way in. */
@Singleton
public class Requests {
    private final Validator validator;

    Requests(Validator validator) {
        this.validator = validator;
    }

    public <T> T toCreate(JsonNode json, Class<T> type) {
        return checked(Binding.bind(json, type, true));
    }

    public <T> T toChange(JsonNode json, Class<T> type) {
        T request = checked(Binding.bind(json, type, false));
        if (WireField.allOf(type).stream().noneMatch(field -> field.isTaken(false) && json.has(field.name()))) {
            throw ApiException.invalid("/", "empty_patch", "Send at least one field to change");
        }
        return request;
    }

    private <T> T checked(T request) {
        List<FieldFault> faults = Constraints.faultsOf(validator.validate(request));
        if (!faults.isEmpty()) {
            throw ApiException.invalid(faults);
        }
        return request;
    }
}
