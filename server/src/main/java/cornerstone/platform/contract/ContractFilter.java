package cornerstone.platform.contract;

import cornerstone.platform.error.ErrorBody;
import cornerstone.platform.files.Binary;
import cornerstone.platform.files.Multipart;
import cornerstone.platform.files.MultipartReader;
import cornerstone.platform.wire.WireParameter;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.PATCH;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.parameters.Parameter.In;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;
import org.jboss.jandex.IndexView;
import org.jboss.resteasy.reactive.ResponseStatus;

/**
 * SmallRye finds the routes, but knows neither nullness marks nor {@code Patch}. This describes each route's values
 * again, from the same declarations by which requests are read.
 */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class ContractFilter implements OASFilter {
    private static final String LOGIN = "login";
    private static final String TOKEN = "token";

    private final Schemas schemas;

    public ContractFilter(IndexView index) {
        this.schemas = new Schemas(index);
    }

    @Override
    public void filterOpenAPI(OpenAPI api) {
        api.getPaths().getPathItems().values().forEach(path -> {
            path.setParameters(null);
            path.getOperations().values().forEach(this::describe);
        });
        api.setComponents(OASFactory.createComponents()
                .addResponse(
                        "Error",
                        response("The request was refused, or failed").content(json(schemas.ofAnswer(ErrorBody.class))))
                .schemas(schemas.named())
                .addSecurityScheme(
                        LOGIN,
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.APIKEY)
                                .in(SecurityScheme.In.COOKIE)
                                .name("cornerstone_session"))
                .addSecurityScheme(
                        TOKEN,
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer")));
    }

    private void describe(Operation operation) {
        Method route = routeOf(operation.getOperationId());
        String subject = route.getDeclaringClass().getSimpleName().replace("Resource", "");
        operation
                .operationId(subject + "_" + route.getName())
                .tags(List.of(subject))
                .parameters(null)
                .requestBody(null)
                .responses(responsesOf(route, operation.getResponses())
                        .addAPIResponse(
                                "default", OASFactory.createAPIResponse().ref("Error")));
        for (WireParameter parameter : WireParameter.allOf(route)) {
            operation.addParameter(OASFactory.createParameter()
                    .name(parameter.name())
                    .in(parameter.inPath() ? In.PATH : In.QUERY)
                    .required(parameter.isRequired())
                    .description(parameter.defaultValue() == null ? null : "By default " + parameter.defaultValue())
                    .schema(schemas.ofParameter(parameter.type())));
        }
        for (Parameter parameter : route.getParameters()) {
            if (parameter.getType().isRecord() && parameter.getAnnotations().length == 0) {
                Schema body = schemas.ofRequest(parameter.getType(), !route.isAnnotationPresent(PATCH.class));
                operation.requestBody(
                        OASFactory.createRequestBody().required(true).content(json(body)));
            } else if (parameter.getType() == Multipart.class) {
                operation.requestBody(OASFactory.createRequestBody()
                        .required(true)
                        .content(multipart(MultipartReader.fieldsOf(parameter.getParameterizedType()))));
            }
        }
        if (!isOpen(route)) {
            Stream.of(LOGIN, TOKEN)
                    .forEach(scheme -> operation.addSecurityRequirement(
                            OASFactory.createSecurityRequirement().addScheme(scheme)));
        }
    }

    private static boolean isOpen(Method route) {
        return !route.isAnnotationPresent(RolesAllowed.class)
                && (route.isAnnotationPresent(PermitAll.class)
                        || route.getDeclaringClass().isAnnotationPresent(PermitAll.class));
    }

    private APIResponses responsesOf(Method route, APIResponses scanned) {
        APIResponses responses = OASFactory.createAPIResponses();
        if (route.getReturnType() == void.class && route.getAnnotation(jakarta.ws.rs.Produces.class) == null) {
            return responses.addAPIResponse("204", response("Done"));
        }
        Binary binary = route.getAnnotation(Binary.class);
        if (binary != null) {
            Content content = OASFactory.createContent();
            Stream.of(binary.value())
                    .forEach(type -> content.addMediaType(
                            type, OASFactory.createMediaType().schema(bytes())));
            return responses.addAPIResponse("200", response("The file").content(content));
        }
        if (!route.getReturnType().isRecord()) {
            return scanned; // a stream, which its route describes with @APIResponse
        }
        ResponseStatus status = route.getAnnotation(ResponseStatus.class);
        return responses.addAPIResponse(
                status == null ? "200" : String.valueOf(status.value()),
                response("Done").content(json(schemas.ofAnswer(route.getReturnType()))));
    }

    /** SmallRye is set to name an operation {@code package.Class_method}. */
    private static Method routeOf(String operationId) {
        int split = operationId.lastIndexOf('_');
        List<Method> methods = Stream.of(
                        Schemas.load(operationId.substring(0, split)).getMethods())
                .filter(method -> method.getName().equals(operationId.substring(split + 1)))
                .toList();
        if (methods.size() != 1) {
            throw new IllegalStateException("A route needs a public method with a name of its own: " + operationId);
        }
        return methods.get(0);
    }

    private static APIResponse response(String description) {
        return OASFactory.createAPIResponse().description(description);
    }

    private Content multipart(Class<?> fields) {
        Schema file = ScalarSchemas.typed(SchemaType.OBJECT)
                .addProperty(Multipart.FILE, bytes())
                .addRequired(Multipart.FILE);
        Schema parts = OASFactory.createSchema().addAllOf(file).addAllOf(schemas.ofRequest(fields, true));
        return OASFactory.createContent()
                .addMediaType(
                        "multipart/form-data", OASFactory.createMediaType().schema(parts));
    }

    private static Schema bytes() {
        return ScalarSchemas.typed(SchemaType.STRING).format("binary");
    }

    private static Content json(Schema schema) {
        return OASFactory.createContent()
                .addMediaType("application/json", OASFactory.createMediaType().schema(schema));
    }
}
