package pqrst.models.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.ZipInputStream;
import pqrst.InputException;
import pqrst.internal.AtomicFiles;
import pqrst.internal.Task;
import pqrst.internal.Text;

/**
 * A model that has been read and checked, but not yet handed to the engine.
 *
 * @param name how messages refer to it
 */
public record ModelFile(String name, byte[] bytes, ModelCard card) {
    private static final String CARD_ENTRY = "/extra/" + ModelCard.FILE;

    public static ModelFile of(String name, Script script, ModelCard card) {
        return new ModelFile(name, script.archive(Map.of(ModelCard.FILE, card.toJson())), card);
    }

    /** Throws an {@link InputException} if the file is cut off or corrupt, or has no card that this release reads. */
    public static ModelFile read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file, Files.exists(file) ? "is not a model file" : "no such file");
        }
        try {
            byte[] card = Zips.unpack(file).entrySet().stream()
                    .filter(entry -> entry.getKey().endsWith(CARD_ENTRY))
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            file,
                            "expected a pqrst model with its card (extra/" + ModelCard.FILE + "), found no card"));
            return new ModelFile(
                    file.toString(),
                    Files.readAllBytes(file),
                    ModelCard.parse(new String(card, UTF_8), file.toString()));
        } catch (IOException e) {
            throw new InputException(
                    file, "is cut off, corrupt or no TorchScript model (" + AtomicFiles.reason(e) + ")", e);
        }
    }

    /** The model that ships for a task. */
    public static ModelFile shipped(Task task) {
        String name = "the shipped " + task.word() + " model";
        try (InputStream resource = ModelFile.class.getResourceAsStream(task.word() + ".pt")) {
            if (resource == null) {
                throw new InputException(name + " is not in this build");
            }
            byte[] bytes = resource.readAllBytes();
            try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
                zip.getNextEntry(); // Script writes the card first
                return new ModelFile(name, bytes, ModelCard.parse(new String(zip.readAllBytes(), UTF_8), name));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One line that tells this model from any other. */
    public String summary() {
        try {
            String hash = HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, 6);
            return name + ", " + card.training().parameters() + " parameters, " + Text.fixed(bytes.length / 1e6, 2)
                    + " MB, SHA-256 " + hash;
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    /** Throws an {@link InputException} unless the model is for that task. */
    public void require(Task task) {
        if (!card.task().equals(task.word())) {
            throw new InputException(name + ": expected a model for " + task.word() + ", found one for " + card.task());
        }
    }
}
