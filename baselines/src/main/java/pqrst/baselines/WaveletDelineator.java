package pqrst.baselines;

import java.util.List;
import pqrst.Delineator;
import pqrst.Lead;
import pqrst.Waves;
import pqrst.baselines.internal.wavelet.Delineation;
import pqrst.internal.scan.WaveScan;

/**
 * Delineation by the undecimated wavelet transform (Martínez et al. 2004), with the multi-lead correction and the named
 * morphologies of Kalyakulina et al. 2020. It takes leads of any gain, polarity and length.
 *
 * <p>It departs from the papers in these ways:
 *
 * <ul>
 *   <li>Pacemaker spikes are removed first, and the QRS complexes are cut out before the coarse scales are computed.
 *   <li>A lead's vote is weighted by how clearly it shows the wave, so the correction works for any number of leads. A
 *       wave that wins the vote is reported in every lead; with two leads, one is enough for a P wave.
 *   <li>A lead's boundaries are drawn towards the common ones, and not replaced by them.
 *   <li>A P wave must recur before neighbouring beats, which keeps fibrillation waves out.
 * </ul>
 */
public final class WaveletDelineator implements Delineator {
    private static final double CHUNK_SECONDS = 240;

    private final WaveScan scan = new WaveScan(CHUNK_SECONDS, Delineation.REACH_SECONDS, Delineation::of);

    @Override
    public List<Waves> delineate(List<Lead> leads) {
        return scan.delineate(leads);
    }
}
