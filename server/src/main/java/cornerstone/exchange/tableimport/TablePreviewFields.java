package cornerstone.exchange.tableimport;

import cornerstone.exchange.table.TableOptions;
import cornerstone.platform.wire.JsonObject;
import cornerstone.platform.wire.Patch;
import jakarta.validation.constraints.Pattern;

/** Without a {@code kind}, the headers decide. */
public record TablePreviewFields(
        Patch<@Pattern(regexp = Choices.KINDS) String> kind,
        Patch<JsonObject> mapping,
        Patch<String> sheet,
        Patch<TableOptions.DateOrder> dateOrder,
        Patch<TableOptions.DecimalMark> decimalMark,
        Patch<Boolean> skipDuplicates)
        implements Choices {}
