package pqrst.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import pqrst.Lead;

/** Reads lead names as devices spell them. */
public final class LeadNames {
    /** The twelve standard leads in their usual order. */
    public static final List<String> STANDARD =
            List.of("I", "II", "III", "aVR", "aVL", "aVF", "V1", "V2", "V3", "V4", "V5", "V6");

    private static final Pattern DECORATION = Pattern.compile("e[ck]g|lead|[^\\p{L}\\p{N}]");
    private static final Pattern ECG_WORD = Pattern.compile("(?i)e[ck]g");
    private static final Pattern ECG_LEAD = Pattern.compile("(ml)?i{1,3}|av[rlf]|v\\d?r?|v[xyz]|mcl\\d?|c[cm]\\d");

    private LeadNames() {}

    /** The lead that best answers to {@code name}. */
    public static Optional<Lead> find(List<Lead> leads, String name) {
        List<Predicate<String>> tests = List.of(
                name::equals,
                name::equalsIgnoreCase,
                other -> !bare(name).isEmpty() && bare(name).equals(bare(other)));
        return tests.stream()
                .flatMap(test -> leads.stream().filter(lead -> test.test(lead.name())))
                .findFirst();
    }

    /** Whether two names are spellings of one lead. */
    public static boolean same(String name, String other) {
        return name.equalsIgnoreCase(other)
                || (!bare(name).isEmpty() && bare(name).equals(bare(other)));
    }

    /** The leads named like an ECG or, if no name says so, all that could be one. */
    public static List<Lead> ecgLeads(List<Lead> leads) {
        List<Lead> named = leads.stream().filter(lead -> isEcg(lead.name())).toList();
        return !named.isEmpty()
                ? named
                : leads.stream()
                        .filter(lead -> lead.unit().isEmpty()
                                || Units.millivoltsPer(lead.unit()).isPresent())
                        .toList();
    }

    private static boolean isEcg(String name) {
        return ECG_WORD.matcher(name).find() || ECG_LEAD.matcher(bare(name)).matches();
    }

    private static String bare(String name) {
        return DECORATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
