package cornerstone.exchange.tableimport;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import cornerstone.budget.category.CategoryFields;
import cornerstone.budget.cost.Funding;
import cornerstone.exchange.layout.NameKind;
import cornerstone.exchange.layout.StoredNames;
import cornerstone.plan.household.HouseholdCategoryFields;
import cornerstone.platform.Language;
import cornerstone.platform.Text;
import cornerstone.platform.error.ImportProblem;
import cornerstone.project.area.AreaFields;
import cornerstone.project.trade.TradeFields;
import cornerstone.project.vendor.VendorFields;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds records by name, in any case and either language, and keeps the names that have to be created. */
final class Names {
    private record NewLabel(
            NameKind kind, String id, String name, @Nullable String parentId) {}

    private final Tools tools;
    private final Findings findings;
    private final Map<NameKind, Map<String, String>> ids = new EnumMap<>(NameKind.class);
    private final List<NewLabel> newLabels = new ArrayList<>();
    private final List<VendorFields> newVendors = new ArrayList<>();
    private final Set<String> strangers = new HashSet<>();
    private final AreaNames areas;

    Names(Tools tools, Findings findings) {
        this.tools = tools;
        this.findings = findings;
        this.areas = new AreaNames(
                tools.sql(), (parentId, name) -> newLabel(NameKind.AREA, AreaFields.class, name, parentId));
    }

    /** Empty for an unknown person. The id of a new vendor holds only after {@link #createMissing}. */
    Optional<String> idOf(NameKind kind, String name, int line, String field) {
        if (kind == NameKind.AREA) {
            return Optional.of(areas.idOf(name));
        } else if (kind == NameKind.USER && !known(kind).containsKey(Text.fold(name))) {
            if (strangers.add(Text.fold(name))) {
                warn(
                        line,
                        field,
                        "unknown_user",
                        "Nobody with an active account is called \"%s\". Their work is left unassigned",
                        name);
            }
            return Optional.empty();
        }
        return Optional.of(known(kind).computeIfAbsent(Text.fold(name), unknown -> switch (kind) {
            case TRADE -> newLabel(kind, TradeFields.class, name, null);
            case BUDGET_CATEGORY -> newLabel(kind, CategoryFields.class, name, null);
            case HOUSEHOLD_CATEGORY -> newLabel(kind, HouseholdCategoryFields.class, name, null);
            case VENDOR -> newVendor(name);
            case SOURCE -> {
                warn(
                        line,
                        field,
                        "unknown_source",
                        "There is no source called \"%s\". The discretionary one stands in",
                        name);
                yield Funding.DISCRETIONARY;
            }
            case AREA, USER, WORK_ITEM, HOUSEHOLD_ITEM -> throw new IllegalArgumentException(kind.name());
        }));
    }

    /** Labels go in by SQL: their services compare each name with all others, which has been done here in one pass. */
    void createMissing() {
        Instant now = tools.clock().instant();
        for (NewLabel label : newLabels) {
            if (label.kind() == NameKind.AREA) {
                tools.sql()
                        .update(
                                "insert into areas (id, name, parent_id, sort_order, created_at, updated_at) values (?1, ?2, ?3, 0, ?4, ?4)",
                                label.id(),
                                label.name(),
                                label.parentId(),
                                now);
            } else {
                tools.sql()
                        .update(
                                "insert into " + label.kind().table()
                                        + " (id, name, sort_order, created_at, updated_at) values (?1, ?2, 0, ?3, ?3)",
                                label.id(),
                                label.name(),
                                now);
            }
        }

        List<String> vendorIds = tools.vendors().create(newVendors.stream());
        known(NameKind.VENDOR)
                .replaceAll((name, id) -> id.startsWith("#") ? vendorIds.get(Integer.parseInt(id.substring(1))) : id);
    }

    private Map<String, String> known(NameKind kind) {
        return ids.computeIfAbsent(kind, unread -> {
            Map<String, String> byName = new HashMap<>();
            if (kind == NameKind.USER) {
                tools.sql()
                        .forEach(
                                "select * from users where deactivated_at is null order by rowid",
                                row -> Stream.of("email", "display_name")
                                        .forEach(column ->
                                                byName.putIfAbsent(Text.fold(row.text(column)), row.text("id"))));
            } else {
                for (Language language : Language.values()) {
                    StoredNames.of(kind, language, tools.sql())
                            .forEach((id, name) -> byName.putIfAbsent(Text.fold(name), id));
                }
            }
            return byName;
        });
    }

    private String newLabel(NameKind kind, Class<?> request, String name, @Nullable String parentId) {
        checked(kind, name, request);
        String id = UUID.randomUUID().toString();
        newLabels.add(new NewLabel(kind, id, name, parentId));
        return id;
    }

    private String newVendor(String name) {
        newVendors.add(checked(NameKind.VENDOR, name, VendorFields.class));
        return "#" + (newVendors.size() - 1);
    }

    @CanIgnoreReturnValue
    private <T> T checked(NameKind kind, String name, Class<T> request) {
        T fields =
                tools.requests().toCreate(JsonNodeFactory.instance.objectNode().put("name", name), request);
        findings.newNames.add(new NewName(kind, name));
        return fields;
    }

    private void warn(int line, String field, String code, String message, String name) {
        String quoted = ImportProblem.quoted(name);
        findings.warn(line, field, code, message.formatted(quoted), Map.of("value", quoted));
    }
}
