package pqrst.eval.internal.score;

/** The intervals whose length is compared with the reference, beat by beat. */
public enum Interval {
    PR(Fiducial.P_ONSET, Fiducial.QRS_ONSET),
    QRS(Fiducial.QRS_ONSET, Fiducial.QRS_OFFSET),
    QT(Fiducial.QRS_ONSET, Fiducial.T_OFFSET);

    final Fiducial from;
    final Fiducial to;

    Interval(Fiducial from, Fiducial to) {
        this.from = from;
        this.to = to;
    }
}
