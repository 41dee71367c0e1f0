package pqrst.models.internal.net;

import java.util.List;
import pqrst.internal.BadValue;

/**
 * The {@code network} section of a config.
 *
 * @param rateHz the rate that recordings are resampled to
 * @param lowPassHz the cutoff of the filter in front of the network
 * @param widths the channels of each level; each level halves the rate, so their number is the depth
 * @param contextBlocks dilated blocks at the lowest level, which see the rhythm
 */
public record NetworkShape(double rateHz, double lowPassHz, List<Integer> widths, int kernel, int contextBlocks) {
    public NetworkShape {
        widths = List.copyOf(widths);
        BadValue.requireRange("rateHz", rateHz, 50, 1000);
        BadValue.requireRange("lowPassHz", lowPassHz, 10, rateHz / 2);
        if (widths.size() < 2 || widths.size() > 8) {
            throw new BadValue("widths", "must list 2 to 8 levels, not " + widths.size());
        }
        widths.forEach(width -> BadValue.requireRange("widths", width, 2, 512));
        BadValue.requireRange("kernel", kernel, 3, 31);
        if (kernel % 2 == 0) {
            throw new BadValue("kernel", "must be odd, not " + kernel);
        }
        BadValue.requireRange("contextBlocks", contextBlocks, 0, 4);
    }
}
