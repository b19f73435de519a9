package cornerstone.exchange.projectfile;

import cornerstone.exchange.xml.GuardedXml;
import cornerstone.exchange.xml.UnreadableXmlException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;

/** Recognises a schedule file by its content. */
final class ScheduleFiles {
    private static final byte[] COMPOUND_FILE = HexFormat.of().parseHex("d0cf11e0a1b11ae1");

    private ScheduleFiles() {}

    /** One file at a time, since the heap has room for one of the largest. */
    static synchronized ScheduleFile read(Path file, Path scratch, int mostTasks, Warnings warnings)
            throws IOException {
        try (InputStream content = new BufferedInputStream(Files.newInputStream(file))) {
            content.mark(COMPOUND_FILE.length);
            if (Arrays.equals(content.readNBytes(COMPOUND_FILE.length), COMPOUND_FILE)) {
                return MsProjectReader.binary(file, warnings);
            }
            content.reset();
            GuardedXml xml = new ScheduleXml(content, mostTasks);
            if (!xml.nextElement()) {
                throw Refusals.notASchedule();
            }
            return xml(xml, scratch, warnings);
        } catch (UnreadableXmlException failure) {
            throw Refusals.of(failure);
        }
    }

    private static ScheduleFile xml(GuardedXml xml, Path scratch, Warnings warnings) throws IOException {
        String space = Objects.requireNonNullElse(xml.getNamespaceURI(), "");
        try {
            if (xml.getLocalName().equals("Project") && space.startsWith(MsProjectXml.NAMESPACE)) {
                MsProjectXml.copyEssentials(xml, scratch, warnings);
                return MsProjectReader.xml(scratch, warnings);
            }
            if (xml.getLocalName().equals("project")
                    && space.isEmpty()
                    && !xml.attribute("version", "").isEmpty()) {
                return new GanttProjectReader(xml, warnings).read();
            }
        } catch (XMLStreamException | DateTimeException | NumberFormatException broken) {
            throw Refusals.damaged(xml.getLocation().getLineNumber());
        }
        throw Refusals.notASchedule();
    }
}
