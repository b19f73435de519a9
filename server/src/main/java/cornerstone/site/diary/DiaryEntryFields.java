package cornerstone.site.diary;

import cornerstone.platform.wire.BlankAsNull;
import cornerstone.platform.wire.JsonObject;
import cornerstone.platform.wire.OnlyOnCreate;
import cornerstone.platform.wire.Patch;
import cornerstone.platform.wire.RequiredOnCreate;
import jakarta.validation.constraints.NotBlank;
import java.time.LocalDate;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

public record DiaryEntryFields(
        @RequiredOnCreate @OnlyOnCreate Patch<EntryType> entryType,
        @RequiredOnCreate Patch<LocalDate> entryDate,
        Patch<@Nullable @BlankAsNull @CodePointLength(max = 500) String> title,
        @RequiredOnCreate Patch<@NotBlank @CodePointLength(max = 10_000) String> body,
        Patch<@Nullable JsonObject> metadata) {}
