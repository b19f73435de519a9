package cornerstone.platform.pdf;

import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A picture with the text below it.
 *
 * @param picture asked for once, when its turn comes, so that only one is in memory; empty if it cannot be read
 */
public record Figure(Supplier<Optional<BufferedImage>> picture, String caption) {}
