package cornerstone.project.settings;

import cornerstone.platform.wire.Patch;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.math.BigDecimal;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;

public record SettingsPatch(
        Patch<@NotBlank @CodePointLength(max = 200) String> projectName,
        Patch<@Nullable @CodePointLength(max = 200) String> ownerName,
        Patch<@Nullable @CodePointLength(max = 500) String> address,
        Patch<String> timeZone,
        Patch<@Min(0) @Max(100) BigDecimal> vatRate,
        Patch<@Nullable @Valid CalendarFields> calendar) {}
