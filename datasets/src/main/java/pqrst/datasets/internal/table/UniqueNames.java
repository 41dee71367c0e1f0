package pqrst.datasets.internal.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Tells apart signals that a file gives the same name. */
public final class UniqueNames {
    private UniqueNames() {}

    /** The second "ECG" becomes "ECG (2)". Control characters, which could drive a terminal, become spaces. */
    public static List<String> of(List<String> names) {
        Set<String> taken = new LinkedHashSet<>();
        for (String name : names) {
            String printable = name.replaceAll("\\p{Cc}", " ").strip();
            String unique = printable;
            for (int copy = 2; !taken.add(unique); copy++) {
                unique = printable + " (" + copy + ")";
            }
        }
        return List.copyOf(taken);
    }
}
