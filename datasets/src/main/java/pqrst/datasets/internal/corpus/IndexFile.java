package pqrst.datasets.internal.corpus;

import com.univocity.parsers.common.TextParsingException;
import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pqrst.InputException;
import pqrst.datasets.internal.SmallFiles;

/** A database's CSV file with a row for each record. It may have been through a spreadsheet. */
record IndexFile(Path file, List<String> columns, List<List<String>> rows) {
    private static final int MAX_BYTES = 256 << 20;

    /** Reads from the heading on, which is the first line that names {@code keyColumn}. */
    static IndexFile read(Path file, String keyColumn) {
        List<String> lines = SmallFiles.readText(file, MAX_BYTES)
                .lines()
                .dropWhile(line -> Arrays.stream(line.split("[\\s\"]*[,;\t][\\s\"]*|\"", -1))
                        .noneMatch(cell -> cell.strip().equalsIgnoreCase(keyColumn)))
                .toList();
        if (lines.isEmpty()) {
            throw new InputException(file, "has no column " + keyColumn);
        }
        try {
            List<List<String>> rows = new CsvParser(settings(lines.get(0)))
                    .parseAll(new StringReader(String.join("\n", lines))).stream()
                            .map(List::of)
                            .filter(row -> !row.stream().allMatch(String::isEmpty))
                            .toList();
            return new IndexFile(file, rows.get(0), rows.subList(1, rows.size()));
        } catch (TextParsingException e) {
            throw new InputException(file, "is not valid CSV near row " + (e.getRecordNumber() + 1), e);
        }
    }

    /** A row's cell in a column that must be there. */
    String get(List<String> row, String column) {
        int index = IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).equalsIgnoreCase(column))
                .findFirst()
                .orElseThrow(() -> new InputException(file, "has no column " + column));
        if (index >= row.size()) {
            throw new InputException(file, "the row of " + row.get(0) + " is cut off before " + column);
        }
        return row.get(index);
    }

    private static CsvParserSettings settings(String heading) {
        CsvParserSettings settings = new CsvParserSettings();
        settings.setCommentProcessingEnabled(false);
        settings.getFormat().setLineSeparator("\n");
        settings.getFormat()
                .setDelimiter(Stream.of(",", ";", "\t")
                        .filter(heading::contains)
                        .findFirst()
                        .orElse(","));
        settings.setNullValue("");
        settings.setEmptyValue("");
        return settings;
    }
}
