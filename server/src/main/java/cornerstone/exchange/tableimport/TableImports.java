package cornerstone.exchange.tableimport;

import com.fasterxml.jackson.databind.JsonNode;
import cornerstone.exchange.layout.Heading;
import cornerstone.exchange.layout.Layout;
import cornerstone.exchange.layout.Layouts;
import cornerstone.exchange.sheet.Sheet;
import cornerstone.exchange.sheet.Sheets;
import cornerstone.exchange.table.Field;
import cornerstone.exchange.table.Table;
import cornerstone.exchange.table.TableOptions;
import cornerstone.platform.Language;
import cornerstone.platform.config.Configuration;
import cornerstone.platform.error.ApiException;
import cornerstone.platform.error.ImportProblem;
import cornerstone.platform.wire.JsonObject;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the file, which is slow and so stays outside the write lock, and words the answer. */
@Singleton
record TableImports(Importer importer, Configuration configuration) {
    private static final int ROWS_SHOWN = 200;
    private static final int MOST_LISTED = 1000;

    TableImportResult run(Path file, TableImportFields fields) {
        Layout layout = Layouts.of(fields.kind());
        Table table = read(Sheets.in(file, configuration.maxUnpacked()), layout, fields);
        boolean skipDuplicates = fields.skipDuplicates().or(false);
        Findings findings = fields.dryRun().or(false)
                ? importer.check(layout, table, skipDuplicates)
                : importer.store(layout, table, skipDuplicates);
        findings.refuseIfFaulty();
        return new TableImportResult(
                table.columns(),
                table.rows().stream().map(ImportedRow::of).toList(),
                table.rows().size() - (skipDuplicates ? findings.duplicates.size() : 0),
                findings.warnings(),
                findings.duplicates,
                findings.newNames);
    }

    TablePreview preview(Path file, TablePreviewFields fields) {
        List<Sheet> sheets = Sheets.in(file, configuration.maxUnpacked());
        Layout layout = fields.kind().value().map(Layouts::of).orElseGet(() -> likeliest(sheets, fields));
        Table table = read(sheets, layout, fields);
        Findings findings =
                importer.check(layout, table, fields.skipDuplicates().or(false));
        List<ImportProblem> problems = findings.problems();
        Set<Integer> faulty =
                firstOf(problems).stream().map(ImportProblem::line).collect(Collectors.toSet());
        return new TablePreview(
                layout.kind(),
                table.sheet(),
                table.sheets(),
                table.columns(),
                layout.imported().stream().map(TableImports::fieldOf).toList(),
                Stream.concat(
                                table.rows().stream().limit(ROWS_SHOWN),
                                table.rows().stream().skip(ROWS_SHOWN).filter(row -> faulty.contains(row.line())))
                        .map(ImportedRow::of)
                        .toList(),
                table.rows().size(),
                firstOf(problems),
                problems.size(),
                firstOf(findings.warnings()),
                firstOf(findings.duplicates),
                findings.duplicates.size(),
                firstOf(findings.newNames),
                findings.newNames.size());
    }

    private static Layout likeliest(List<Sheet> sheets, Choices choices) {
        List<Sheet> chosen = sheets.stream()
                .filter(sheet -> sheet.name() == null
                        || choices.sheet()
                                .value()
                                .map(name -> name.equals(sheet.name()))
                                .orElse(true))
                .toList();
        Map<String, Integer> likeness = Layouts.ALL.stream()
                .collect(Collectors.toMap(Layout::kind, layout -> Table.likeness(chosen, layout.fields())));
        return Layouts.ALL.stream()
                .reduce(BinaryOperator.maxBy(
                        Comparator.comparingInt(layout -> likeness.getOrDefault(layout.kind(), 0))))
                .orElseThrow();
    }

    private Table read(List<Sheet> sheets, Layout layout, Choices choices) {
        List<Field> fields = layout.fields();
        TableOptions options = new TableOptions(
                choices.mapping()
                        .value()
                        .map(mapping -> mappingOf(mapping, fields))
                        .orElse(Map.of()),
                choices.dateOrder().value().orElse(null),
                choices.decimalMark().value().orElse(null),
                choices.sheet().value().orElse(null));
        return Table.read(sheets, fields, options, configuration.maxTableRows());
    }

    private static Map<String, String> mappingOf(JsonObject sent, List<Field> fields) {
        List<String> names = fields.stream().map(Field::name).toList();
        Map<String, String> mapping = new HashMap<>();
        for (Map.Entry<String, JsonNode> column : sent.tree().properties()) {
            JsonNode field = column.getValue();
            String name = field.isNull() ? "" : field.isTextual() ? field.asText() : field.toString();
            if (!name.isEmpty() && !names.contains(name)) {
                throw ApiException.invalid(
                        "/mapping",
                        "invalid_choice",
                        "\"%s\" must be mapped to one of %s".formatted(column.getKey(), String.join(", ", names)));
            }
            mapping.put(column.getKey(), name);
        }
        return mapping;
    }

    private static TablePreview.TableField fieldOf(Heading heading) {
        return new TablePreview.TableField(
                heading.name(),
                heading.field().type(),
                heading.field().required(),
                heading.header().in(Language.EN),
                heading.header().in(Language.DE));
    }

    private static <T> List<T> firstOf(List<T> all) {
        return all.subList(0, Math.min(all.size(), MOST_LISTED));
    }
}
