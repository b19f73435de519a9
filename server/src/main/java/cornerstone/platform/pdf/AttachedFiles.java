package cornerstone.platform.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;

/** The XML files that a document carries beside its pages. */
final class AttachedFiles {
    private final PDDocument document;
    private final Map<String, PDComplexFileSpecification> byName = new HashMap<>();

    AttachedFiles(PDDocument document) {
        this.document = document;
    }

    /** Firms like to call every file {@code xrechnung.xml}, so each gets a number. The ending says what it is. */
    String add(String name, Path xml) throws IOException {
        String numbered = "%d-%s.xml"
                .formatted(
                        byName.size() + 1, name.replaceFirst("(?i)\\.xml$", "").replaceAll("[^\\p{L}\\p{N}-]+", "_"));
        var specification = new PDComplexFileSpecification();
        specification.setFile(numbered);
        specification.setFileUnicode(numbered);
        try (InputStream content = Files.newInputStream(xml)) {
            var file = new PDEmbeddedFile(document, content, COSName.FLATE_DECODE);
            file.setSubtype("application/xml");
            specification.setEmbeddedFile(file);
        }
        byName.put(numbered, specification);

        var tree = new PDEmbeddedFilesNameTreeNode();
        tree.setNames(byName);
        new PDDocumentNameDictionary(document.getDocumentCatalog()).setEmbeddedFiles(tree);
        return numbered;
    }
}
