package cornerstone.platform.pdf;

import cornerstone.platform.Words;
import java.awt.image.BufferedImage;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.jspecify.annotations.Nullable;

/** A document that is written from top to bottom and breaks its pages by itself. Lengths are in points. */
public final class Pdf implements Closeable {
    /** The longest side, in pixels, that a picture needs to print sharply. */
    public static final int PICTURE_PIXELS = 1000;

    private static final float LEFT = 71; // 25 mm, for a hole punch and a window envelope
    private static final float WIDTH = 468;
    private static final float TOP = 60;
    private static final float BOTTOM = Sheets.HEIGHT - 68;
    private static final float LABEL_WIDTH = 125;
    private static final float SECTION_START = 80;
    private static final float GUTTER = 14;
    private static final float HALF = (WIDTH - GUTTER) / 2;

    private static final float PARAGRAPH = 10;
    private static final float CELL_PADDING = 4;
    private static final float FACSIMILE_OVERHANG = 20;

    private record Column(Style style, List<String> lines, float left) {}

    private final Sheets sheets;
    private final String title;
    private final Words words;
    private float top = TOP;
    private String continued = "";

    public Pdf(String title, Words words, Path scratchFolder) throws IOException {
        this.sheets = new Sheets(title, words.locale(), scratchFolder);
        this.title = title;
        this.words = words;
    }

    public void text(Style style, @Nullable String text) throws IOException {
        if (text != null) {
            flow(List.of(column(style, text, LEFT, WIDTH)));
        }
    }

    public void paragraph(Style style, String text) throws IOException {
        space(PARAGRAPH);
        text(style, text);
    }

    /** One line, at the right margin. */
    public void textAtRight(Style style, String text) throws IOException {
        String line = firstLine(style, text, WIDTH);
        flow(List.of(new Column(style, List.of(line), LEFT + WIDTH - sheets.widthOf(style, line))));
    }

    public void facts(List<Fact> facts) throws IOException {
        for (Fact fact : facts) {
            if (fact.value() != null && !fact.value().isBlank()) {
                flow(List.of(
                        column(Style.QUIET, fact.label(), LEFT, LABEL_WIDTH - GUTTER),
                        column(Style.BODY, fact.value(), LEFT + LABEL_WIDTH, WIDTH - LABEL_WIDTH)));
            }
        }
    }

    /** Two in a row, each as large as its half and the height allow. */
    public void figures(List<Figure> figures, float height) throws IOException {
        for (int first = 0; first < figures.size(); first += 2) {
            row(figures.subList(first, Math.min(first + 2, figures.size())), height);
        }
    }

    /** The headings are repeated on each page. */
    public void table(List<TableColumn> columns, List<List<String>> rows, List<String> total) throws IOException {
        List<Column> headings = cells(
                Style.QUIET, columns, columns.stream().map(TableColumn::heading).toList());
        tableRow(headings);
        for (int index = 0; index <= rows.size(); index++) {
            List<Column> row = index < rows.size()
                    ? cells(Style.BODY, columns, rows.get(index))
                    : cells(Style.STRONG, columns, total);
            if (top + CELL_PADDING + depthOf(row) * Style.BODY.lineHeight() > BOTTOM) {
                newPage();
                tableRow(headings);
            }
            tableRow(row);
        }
    }

    /** Takes in the pages of another PDF, to be shown later by {@link #facsimile}. */
    public List<Facsimile> copyOf(Path pdf, int mostPages) throws IOException {
        return sheets.copyOf(pdf, mostPages);
    }

    public Facsimile copyOf(BufferedImage picture) throws IOException {
        return sheets.copyOf(picture);
    }

    /** On a page of its own, reduced so that the heading and the footer cover none of it. */
    public void facsimile(String heading, Facsimile page) throws IOException {
        sheets.add();
        sheets.draw(page, LEFT - FACSIMILE_OVERHANG, TOP - 10, WIDTH + 2 * FACSIMILE_OVERHANG, BOTTOM - TOP + 26);
        sheets.write(Style.STRONG, firstLine(Style.STRONG, heading, WIDTH), LEFT, TOP - 28);
        top = BOTTOM;
    }

    /** Carries an XML file along, unchanged. Answers its name in the PDF, which no other attachment has. */
    public String attach(String name, Path xml) throws IOException {
        return sheets.attach(name, xml);
    }

    public Words words() {
        return words;
    }

    public void rule() throws IOException {
        sheets.rule(LEFT, top, WIDTH);
    }

    public void space(float height) {
        top += height;
    }

    /** Goes down to that distance from the paper's upper edge, unless the text is already past it. */
    public void skipTo(float distance) {
        top = Math.max(top, distance);
    }

    /** Starts a new page unless this much room is left, so that a heading stays with what follows it. */
    public void keep(float height) throws IOException {
        if (top + height > BOTTOM) {
            newPage();
        }
    }

    public void newPage() throws IOException {
        sheets.add();
        top = TOP;
        if (!continued.isEmpty()) {
            sheets.write(Style.SMALL, firstLine(Style.SMALL, words.of("continued", continued), WIDTH), LEFT, TOP - 20);
        }
    }

    /** Starts a part below a rule. Its name heads every further page that it runs onto. */
    public void section(String name) throws IOException {
        continued = "";
        if (top > TOP) {
            space(12);
        }
        keep(SECTION_START);
        rule();
        space(9);
        continued = name;
    }

    public int pageCount() {
        return sheets.count();
    }

    /** Puts the title and the page number at the foot of every page. */
    public void save(OutputStream out) throws IOException {
        for (int index = 0; index < sheets.count(); index++) {
            String number = words.of("page", index + 1, sheets.count());
            float numberWidth = sheets.widthOf(Style.SMALL, number);
            sheets.returnTo(index);
            sheets.write(Style.SMALL, firstLine(Style.SMALL, title, WIDTH - numberWidth - GUTTER), LEFT, BOTTOM + 24);
            sheets.write(Style.SMALL, number, LEFT + WIDTH - numberWidth, BOTTOM + 24);
        }
        sheets.save(out);
    }

    private void row(List<Figure> figures, float mostHeight) throws IOException {
        Map<Float, PDImageXObject> picturesByLeft = new LinkedHashMap<>();
        List<Column> captions = new ArrayList<>();
        float height = 0;
        for (Figure figure : figures) {
            float left = LEFT + captions.size() * (HALF + GUTTER);
            Optional<BufferedImage> read = figure.picture().get();
            if (read.isPresent()) {
                PDImageXObject picture = sheets.embed(read.get());
                picturesByLeft.put(left, picture);
                height = Math.max(height, picture.getHeight() * scaleOf(picture, mostHeight));
            }
            captions.add(column(
                    Style.SMALL,
                    read.isPresent() ? figure.caption() : words.of("unreadable") + "\n" + figure.caption(),
                    left,
                    HALF));
        }
        space(8);
        keep(height + 3 + Math.min(depthOf(captions), 4) * Style.SMALL.lineHeight());
        for (Map.Entry<Float, PDImageXObject> placed : picturesByLeft.entrySet()) {
            PDImageXObject picture = placed.getValue();
            float scale = scaleOf(picture, mostHeight);
            sheets.draw(picture, placed.getKey(), top + height - picture.getHeight() * scale, scale);
        }
        space(height + 3);
        flow(captions);
    }

    private List<Column> cells(Style style, List<TableColumn> columns, List<String> texts) throws IOException {
        List<Column> cells = new ArrayList<>();
        float left = LEFT;
        for (int index = 0; index < columns.size(); index++) {
            float width = columns.get(index).share() * WIDTH;
            if (columns.get(index).isAmount()) {
                String line = firstLine(style, texts.get(index), WIDTH);
                cells.add(new Column(style, List.of(line), left + width - sheets.widthOf(style, line)));
            } else {
                cells.add(column(style, texts.get(index), left, width - CELL_PADDING));
            }
            left += width;
        }
        return cells;
    }

    private void tableRow(List<Column> cells) throws IOException {
        space(CELL_PADDING);
        flow(cells);
        space(CELL_PADDING);
        rule();
    }

    private static float scaleOf(PDImageXObject picture, float mostHeight) {
        return Math.min(HALF / picture.getWidth(), mostHeight / picture.getHeight());
    }

    /** Writes columns side by side, line by line, so that any of them may run over a page's end. */
    private void flow(List<Column> columns) throws IOException {
        float lineHeight = columns.get(0).style.lineHeight();
        for (int line = 0; line < depthOf(columns); line++) {
            keep(lineHeight);
            for (Column column : columns) {
                if (line < column.lines.size()) {
                    sheets.write(column.style, column.lines.get(line), column.left, top);
                }
            }
            space(lineHeight);
        }
    }

    private static int depthOf(List<Column> columns) {
        return columns.stream().mapToInt(column -> column.lines.size()).max().orElse(0);
    }

    private Column column(Style style, String text, float left, float width) throws IOException {
        return new Column(style, sheets.lines(style, text, width), left);
    }

    private String firstLine(Style style, String text, float width) throws IOException {
        List<String> lines = sheets.lines(style, text, width - sheets.widthOf(style, " …"));
        return lines.size() == 1 ? lines.get(0) : lines.get(0) + " …";
    }

    @Override
    public void close() throws IOException {
        sheets.close();
    }
}
