package cornerstone.exchange.tableimport;

import cornerstone.exchange.table.TableOptions;
import cornerstone.platform.wire.JsonObject;
import cornerstone.platform.wire.Patch;
import jakarta.validation.constraints.Pattern;

public record TableImportFields(
        @Pattern(regexp = Choices.KINDS) String kind,
        Patch<JsonObject> mapping,
        Patch<String> sheet,
        Patch<TableOptions.DateOrder> dateOrder,
        Patch<TableOptions.DecimalMark> decimalMark,
        Patch<Boolean> skipDuplicates,
        Patch<Boolean> dryRun)
        implements Choices {}
