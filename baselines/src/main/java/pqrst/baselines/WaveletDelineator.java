package pqrst.baselines;

import java.util.List;
import pqrst.Delineator;
import pqrst.Lead;
import pqrst.Waves;

/** The wavelet delineator. */
public final class WaveletDelineator implements Delineator {
    @Override
    public List<Waves> delineate(List<Lead> leads) {
        throw new UnsupportedOperationException("not built yet");
    }
}
