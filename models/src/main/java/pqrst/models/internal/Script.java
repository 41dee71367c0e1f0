package pqrst.models.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A TorchScript module.
 *
 * @param methods Python source, not indented; each method's first parameter is a bare {@code self}
 */
public record Script(String methods, List<Tensor> tensors) {
    /** The method that returns every tensor in order. DJL lists only the trained ones. */
    public static final String TENSORS_METHOD = "tensors";

    private static final String ROOT = "model/";

    public Script {
        tensors = List.copyOf(tensors);
    }

    /** The same module with other values, one array for each tensor. */
    public Script with(List<float[]> values) {
        return new Script(
                methods,
                IntStream.range(0, tensors.size())
                        .mapToObj(i -> tensors.get(i).with(values.get(i)))
                        .toList());
    }

    public List<Tensor> trained() {
        return tensors.stream().filter(Tensor::trained).toList();
    }

    public int parameters() {
        return trained().stream().mapToInt(tensor -> tensor.values().length).sum();
    }

    /** The bytes of a {@code .pt} file, with text files beside the module. */
    public byte[] archive(Map<String, String> extras) {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        extras.forEach((name, text) -> entries.put(ROOT + "extra/" + name, text.getBytes(UTF_8)));
        entries.put(ROOT + "data.pkl", Pickle.module(tensors));
        entries.put(ROOT + "code/__torch__.py", source().getBytes(UTF_8));
        entries.put(ROOT + "constants.pkl", Pickle.emptyTuple());
        for (int i = 0; i < tensors.size(); i++) {
            entries.put(ROOT + "data/" + i, Zips.bytes(tensors.get(i).values()));
        }
        entries.put(ROOT + "byteorder", "little".getBytes(UTF_8));
        entries.put(ROOT + "version", "10\n".getBytes(UTF_8));
        return Zips.pack(entries);
    }

    private String source() {
        String body = "__parameters__ = [" + each(Tensor::trained, "\"", "\", ") + "]\n"
                + "__buffers__ = [" + each(tensor -> !tensor.trained(), "\"", "\", ") + "]\n"
                + each(tensor -> true, "", " : Tensor\n")
                + "training : bool\n"
                + methods
                + "def " + TENSORS_METHOD + "(self) -> List[Tensor]:\n"
                + "  return [" + each(tensor -> true, "self.", ", ") + "]\n";
        return "class Net(Module):\n"
                + body.replaceAll("(def \\w+\\(self)", "$1: __torch__.Net").indent(2);
    }

    private String each(Predicate<Tensor> wanted, String before, String after) {
        return tensors.stream()
                .filter(wanted)
                .map(tensor -> before + tensor.name() + after)
                .collect(Collectors.joining());
    }
}
