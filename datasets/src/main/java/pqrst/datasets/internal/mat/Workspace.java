package pqrst.datasets.internal.mat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Struct;

/** All the arrays of a MAT file, in file order. */
record Workspace(List<Variable> variables) {
    static Workspace load(Path file) {
        List<Variable> variables = new ArrayList<>();
        MatFiles.open(file).getEntries().forEach(entry -> collect("", entry.getName(), entry.getValue(), variables));
        return new Workspace(variables);
    }

    /** The variables with such a name that lie nearest to {@code signal}: in its struct, or else around it. */
    List<Variable> near(Variable signal, Predicate<Variable> wanted) {
        List<Variable> found = variables.stream().filter(wanted).toList();
        int nearest = found.stream()
                .mapToInt(variable -> closeness(variable, signal))
                .max()
                .orElse(0);
        return found.stream()
                .filter(variable -> closeness(variable, signal) == nearest)
                .toList();
    }

    private static int closeness(Variable one, Variable other) {
        String[] ours = one.scope().split("\\.", -1);
        int differ = Arrays.mismatch(ours, other.scope().split("\\.", -1));
        return differ < 0 ? Integer.MAX_VALUE : 100 * differ - ours.length;
    }

    private static void collect(String scope, String rawName, Array value, List<Variable> into) {
        String name = rawName.replaceAll("[^\\w{}]", "_");
        if (value instanceof Struct struct) {
            // An object, such as a table, is stored in a way that MathWorks does not document.
            int count = value.getType() == MatlabType.Structure ? struct.getNumElements() : 0;
            for (int i = 0; i < count; i++) {
                String inner = scope + name + (count > 1 ? "(" + (i + 1) + ")." : ".");
                for (String field : struct.getFieldNames()) {
                    collect(inner, field, struct.get(field, i), into);
                }
            }
            return;
        }
        into.add(new Variable(scope, name, value));
        if (value instanceof Cell cell) {
            for (int i = 0; i < cell.getNumElements(); i++) {
                collect(scope, name + "{" + (i + 1) + "}", cell.get(i), into);
            }
        }
    }
}
