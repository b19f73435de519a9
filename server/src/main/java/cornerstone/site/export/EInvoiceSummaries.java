package cornerstone.site.export;

import cornerstone.platform.Words;
import cornerstone.platform.pdf.Fact;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** An e-invoice that is only XML has no page that a letter could show. */
public interface EInvoiceSummaries {

    /** Its main entries, or nothing if the file is no readable e-invoice. */
    Optional<List<Fact>> of(Path xml, Words words) throws IOException;
}
