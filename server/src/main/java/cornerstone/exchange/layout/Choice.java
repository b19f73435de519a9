package cornerstone.exchange.layout;

import cornerstone.platform.wire.Scalars;

/** One of the values that a column may have, by its name in the API. */
record Choice(String value, Wording words) {
    static Choice of(Enum<?> constant, String english, String german) {
        return new Choice(Scalars.nameOf(constant), Wording.of(english, german));
    }
}
