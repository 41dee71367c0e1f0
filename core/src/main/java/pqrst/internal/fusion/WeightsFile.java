package pqrst.internal.fusion;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import pqrst.InputException;
import pqrst.internal.AtomicFiles;
import pqrst.internal.LeadNames;
import pqrst.internal.Text;

/** The JSON file of fusion weights. It holds counts and not logarithms, so no weight in it can be infinite. */
public final class WeightsFile {
    private static final String FORMAT = "pqrst-fusion-weights";
    private static final int VERSION = 1;
    private static final int MAX_BYTES = 1 << 20;
    private static final double MAX_NUMBER = 1e15;

    private final Path file;

    private WeightsFile(Path file) {
        this.file = file;
    }

    public static void write(Path file, List<LeadCounts> leads) {
        JsonArray entries = new JsonArray();
        for (LeadCounts counts : leads) {
            JsonObject entry = new JsonObject();
            entry.addProperty("lead", counts.lead());
            entry.addProperty("seconds", counts.seconds());
            entry.addProperty("hits", counts.hits());
            entry.addProperty("misses", counts.misses());
            entry.addProperty("false_alarms", counts.falseAlarms());
            entries.add(entry);
        }
        JsonObject root = new JsonObject();
        root.addProperty("format", FORMAT);
        root.addProperty("version", VERSION);
        root.add("leads", entries);
        AtomicFiles.writeText(
                file, new GsonBuilder().setPrettyPrinting().create().toJson(root) + "\n");
    }

    public static List<LeadCounts> read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new WeightsFile(file).leads(JsonParser.parseString(new String(in.readNBytes(MAX_BYTES), UTF_8)));
        } catch (IOException e) {
            throw new InputException(file, "cannot be read (" + AtomicFiles.reason(e) + ")", e);
        } catch (JsonParseException e) {
            throw new InputException(file, "is cut off, or is not JSON; 'pqrst study fusion' writes fusion weights", e);
        }
    }

    private List<LeadCounts> leads(JsonElement json) {
        if (!(json instanceof JsonObject root) || !new JsonPrimitive(FORMAT).equals(root.get("format"))) {
            throw new InputException(file, "holds no fusion weights; 'pqrst study fusion' writes them");
        }
        double version = number(root, "version");
        if (version != VERSION) {
            throw new InputException(
                    file,
                    "expected weights of version " + VERSION + ", found " + Text.plain(version)
                            + "; use the pqrst that wrote them");
        }
        if (!(root.get("leads") instanceof JsonArray entries) || entries.isEmpty()) {
            throw new InputException(file, "'leads' must list at least one lead");
        }
        List<LeadCounts> leads = new ArrayList<>();
        for (JsonElement entry : entries) {
            LeadCounts counts = counts(entry);
            if (leads.stream().anyMatch(known -> LeadNames.same(known.lead(), counts.lead()))) {
                throw new InputException(file, "lists the lead " + counts.lead() + " twice");
            }
            leads.add(counts);
        }
        return leads;
    }

    private LeadCounts counts(JsonElement json) {
        if (!(json instanceof JsonObject entry) || !(entry.get("lead") instanceof JsonPrimitive name)) {
            throw new InputException(file, "each of 'leads' must have its name in 'lead'");
        }
        return new LeadCounts(
                name.getAsString(),
                number(entry, "seconds"),
                Math.round(number(entry, "hits")),
                Math.round(number(entry, "misses")),
                Math.round(number(entry, "false_alarms")));
    }

    private double number(JsonObject object, String key) {
        JsonElement value = object.get(key);
        if (value instanceof JsonPrimitive number
                && number.isNumber()
                && number.getAsDouble() >= 0
                && number.getAsDouble() <= MAX_NUMBER) {
            return number.getAsDouble();
        }
        throw new InputException(
                file, "'" + key + "' must be a number from 0 up, but is " + (value == null ? "missing" : value));
    }
}
