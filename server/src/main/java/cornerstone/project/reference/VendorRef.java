package cornerstone.project.reference;

import cornerstone.platform.wire.Reused;
import org.jspecify.annotations.Nullable;

@Reused
public record VendorRef(String id, String name, @Nullable TradeRef trade) {}
