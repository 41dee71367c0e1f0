package pqrst.datasets.internal.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.univocity.parsers.common.TextParsingException;
import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pqrst.InputException;
import pqrst.internal.AtomicFiles;

/** A database's CSV file with a row for each record. It may have been through a spreadsheet. */
record IndexFile(Path file, List<String> columns, List<List<String>> rows) {
    static IndexFile read(Path file) {
        List<List<String>> rows;
        try {
            byte[] bytes = Files.readAllBytes(file);
            boolean wide = bytes.length > 1 && bytes[0] < 0 && bytes[0] + bytes[1] == -3; // FF FE or FE FF
            String text = new String(bytes, wide ? StandardCharsets.UTF_16 : UTF_8)
                    .replace("\uFEFF", "")
                    .lines()
                    .collect(joining("\n"));
            rows = new CsvParser(settings(text))
                    .parseAll(new StringReader(text)).stream()
                            .map(List::of)
                            .filter(row -> !row.stream().allMatch(String::isEmpty))
                            .toList();
        } catch (IOException e) {
            throw new InputException(file, "cannot be read (" + AtomicFiles.reason(e) + ")", e);
        } catch (TextParsingException e) {
            throw new InputException(file, "is not valid CSV near line " + (e.getLineIndex() + 1), e);
        }
        if (rows.isEmpty()) {
            throw new InputException(file, "is empty");
        }
        return new IndexFile(file, rows.get(0), rows.subList(1, rows.size()));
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

    private static CsvParserSettings settings(String text) {
        String heading =
                text.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
        CsvParserSettings settings = new CsvParserSettings();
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
