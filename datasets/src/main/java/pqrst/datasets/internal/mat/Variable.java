package pqrst.datasets.internal.mat;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import pqrst.datasets.internal.Limits;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sparse;

/**
 * An array of a MAT file, at the top or inside structs and cells.
 *
 * @param scope the way to it, such as {@code study.visit(2).}
 */
record Variable(String scope, String name, Array value) {
    String path() {
        return scope + name;
    }

    /** The length of its longer side. */
    int length() {
        return Arrays.stream(value.getDimensions()).max().orElse(0);
    }

    /** The number of signals that it would hold. */
    int width() {
        return length() == 0 ? 0 : value.getNumElements() / length();
    }

    /** Whether it is a vector or a matrix of real numbers. */
    boolean isNumeric() {
        return value instanceof Matrix matrix
                && !(value instanceof Sparse)
                && !matrix.isLogical()
                && !matrix.isComplex()
                && value.getNumElements() > 0
                && Arrays.stream(value.getDimensions()).filter(size -> size > 1).count() <= 2;
    }

    /** One signal of a numeric array, whichever way the array lies. */
    IntToDoubleFunction signal(int index) {
        Matrix matrix = (Matrix) value;
        int length = length();
        int width = width();
        int firstSide = Arrays.stream(value.getDimensions())
                .filter(size -> size > 1)
                .findFirst()
                .orElse(1);
        return firstSide == length
                ? row -> matrix.getDouble(index * length + row)
                : row -> matrix.getDouble(row * width + index);
    }

    /** Its value, if it is one number or the same for every channel; else NaN. */
    double scalar() {
        if (!isNumeric() || value.getNumElements() > Limits.MAX_SIGNALS) {
            return Double.NaN;
        }
        double[] values = IntStream.range(0, value.getNumElements())
                .mapToDouble(((Matrix) value)::getDouble)
                .distinct()
                .toArray();
        return values.length == 1 ? values[0] : Double.NaN;
    }

    /** The rows of a character array or the texts of a cell array; else none. */
    List<String> texts() {
        if (value instanceof Char text && value.getNumDimensions() == 2 && value.getNumElements() < 1 << 16) {
            return IntStream.range(0, Math.min(text.getNumRows(), Limits.MAX_SIGNALS))
                    .mapToObj(row -> text.getRow(row).trim())
                    .toList();
        }
        if (value instanceof Cell cell) {
            return IntStream.range(0, cell.getNumElements())
                    .mapToObj(i -> new Variable("", "", cell.get(i)))
                    .filter(element -> element.value instanceof Char)
                    .map(element -> String.join(" ", element.texts()))
                    .toList();
        }
        return List.of();
    }
}
