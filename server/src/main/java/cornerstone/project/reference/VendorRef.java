package cornerstone.project.reference;

import org.jspecify.annotations.Nullable;

public record VendorRef(String id, String name, @Nullable TradeRef trade) {}
