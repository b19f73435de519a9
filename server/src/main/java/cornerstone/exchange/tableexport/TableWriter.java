package cornerstone.exchange.tableexport;

import com.fasterxml.jackson.databind.JsonNode;
import cornerstone.exchange.layout.Heading;
import java.util.List;

/** Builds a file, row by row. */
interface TableWriter {
    void begin(String title, List<Heading> headings);

    /** A text or a number for each heading, a date as its ISO text; anything else is an empty cell. */
    void add(List<JsonNode> cells);

    byte[] finish();
}
