package cornerstone.platform.wire;

import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.FieldFault;
import jakarta.validation.Validator;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.UriInfo;
import java.util.ArrayList;
import java.util.List;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Checks path and query values before Quarkus converts them, which would answer a bad one with 404. */
class ParameterCheck {
    private final Validator validator;

    ParameterCheck(Validator validator) {
        this.validator = validator;
    }

    @ServerRequestFilter
    void check(ResourceInfo route, UriInfo uri) {
        List<FieldFault> faults = new ArrayList<>();
        for (WireParameter parameter : WireParameter.allOf(route.getResourceMethod())) {
            try {
                faults.addAll(faultsOf(parameter, valuesOf(parameter, uri)));
            } catch (UnreadableException unreadable) {
                faults.add(unreadable.at("/" + parameter.name()));
            }
        }
        if (!faults.isEmpty()) {
            throw ApiException.invalid(faults);
        }
    }

    private static List<String> valuesOf(WireParameter parameter, UriInfo uri) throws UnreadableException {
        try {
            return (parameter.inPath() ? uri.getPathParameters() : uri.getQueryParameters())
                    .getOrDefault(parameter.name(), List.of());
        } catch (IllegalArgumentException badEscape) {
            throw new UnreadableException("malformed", "is not properly URL-encoded");
        }
    }

    private List<FieldFault> faultsOf(WireParameter parameter, List<String> values) throws UnreadableException {
        if (values.isEmpty() && parameter.isRequired()) {
            throw new UnreadableException("required", "is required");
        }
        if (values.isEmpty() || parameter.isRepeatable()) {
            return List.of();
        }
        if (values.size() > 1) {
            throw new UnreadableException("repeated", "may be given only once");
        }
        Object value = Scalars.parse(parameter.type().raw(), values.get(0));
        Class<?> holder = parameter.holder();
        return holder == null
                ? List.of()
                : Constraints.faultsOf(validator.validateValue(holder, parameter.name(), value));
    }
}
