package pqrst.datasets.internal.corpus;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import pqrst.Beats;
import pqrst.Lead;
import pqrst.Recording;
import pqrst.datasets.internal.FileNames;
import pqrst.datasets.internal.Folders;
import us.hebi.matlab.mat.types.Matrix;

/** The challenge's download: {@code data/data_N.mat} and {@code ref/R_N.mat}. It names no patients. */
final class Cpsc2019Corpus {
    private static final PublicCorpus CORPUS = PublicCorpus.CPSC2019;
    private static final double RATE_HZ = 500;

    private Cpsc2019Corpus() {}

    static Corpus<BeatReference> read(CorpusSpec spec) {
        Path folder = CORPUS.folder(spec);
        List<Path> files = Folders.files(folder).stream()
                .filter(file -> FileNames.name(file).matches("data_\\d+\\.mat"))
                .filter(file -> !spec.exclude().contains(FileNames.stem(file)))
                .toList();
        if (files.isEmpty()) {
            throw CORPUS.missing(folder);
        }
        List<Lead> leads = files.stream().map(Cpsc2019Corpus::lead).toList();
        List<Beats> beats = IntStream.range(0, files.size())
                .mapToObj(i -> beats(files.get(i), leads.get(i)))
                .toList();
        List<String> patients = Arrays.stream(NearTwins.groups(leads, beats))
                .mapToObj(first -> CORPUS.id(FileNames.stem(files.get(first))))
                .toList();
        Function<String, Split> splits = Splits.of(patients);
        List<Example<BeatReference>> examples = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            String name = FileNames.stem(files.get(i));
            examples.add(new Example<>(
                    CORPUS.id(name),
                    patients.get(i),
                    splits.apply(patients.get(i)),
                    new Recording(name, List.of(leads.get(i))),
                    new BeatReference(beats.get(i), "N".repeat(beats.get(i).size())),
                    files.get(i).resolveSibling(name)));
        }
        return CORPUS.corpus(examples);
    }

    private static Lead lead(Path file) {
        return ChallengeFiles.read(file, "variable ecg", mat -> {
            Matrix ecg = mat.getMatrix("ecg");
            float[] samples = new float[ecg.getNumElements()];
            for (int i = 0; i < samples.length; i++) {
                samples[i] = ecg.getFloat(i);
            }
            return Lead.of("ECG", RATE_HZ, "mV", samples);
        });
    }

    /** {@code R_peak} counts from 1, as MATLAB does: in most beats the extremum lies one sample before it. */
    private static Beats beats(Path data, Lead lead) {
        Path file = data.toAbsolutePath()
                .resolveSibling("../ref/" + FileNames.name(data).replace("data_", "R_"))
                .normalize();
        return ChallengeFiles.read(file, "variable R_peak", mat -> {
            Matrix peaks = mat.getMatrix("R_peak");
            return Beats.of(
                    RATE_HZ,
                    IntStream.range(0, peaks.getNumElements())
                            .mapToLong(i -> Math.round(peaks.getDouble(i)) - 1)
                            .filter(sample -> sample >= 0 && sample < lead.length())
                            .sorted()
                            .distinct()
                            .toArray());
        });
    }
}
