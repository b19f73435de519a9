package cornerstone.platform.wire;

import jakarta.inject.Singleton;
import jakarta.validation.valueextraction.ExtractedValue;
import jakarta.validation.valueextraction.ValueExtractor;

/** Lets constraints inside a {@link Patch} see only what was sent. */
@Singleton
class PatchExtractor implements ValueExtractor<Patch<@ExtractedValue ?>> {
    @Override
    public void extractValues(Patch<?> patch, ValueReceiver receiver) {
        patch.value().ifPresent(value -> receiver.value(null, value));
    }
}
