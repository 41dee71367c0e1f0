package pqrst;

/** The nine classes of the CPSC 2018 challenge (Liu et al. 2018), in its order. */
public enum Label {
    NORMAL(1, "Normal"),
    /** Atrial fibrillation. */
    AF(2, "AF"),
    /** First-degree atrioventricular block. */
    I_AVB(3, "I-AVB"),
    /** Left bundle-branch block. */
    LBBB(4, "LBBB"),
    /** Right bundle-branch block. */
    RBBB(5, "RBBB"),
    /** Premature atrial contraction. */
    PAC(6, "PAC"),
    /** Premature ventricular contraction. */
    PVC(7, "PVC"),
    /** ST-segment depression. */
    STD(8, "STD"),
    /** ST-segment elevation. */
    STE(9, "STE");

    private final int number;
    private final String abbreviation;

    Label(int number, String abbreviation) {
        this.number = number;
        this.abbreviation = abbreviation;
    }

    /** The challenge's number for the class, from 1 to 9. */
    public int number() {
        return number;
    }

    /** The challenge's spelling, such as {@code I-AVB}. */
    public String abbreviation() {
        return abbreviation;
    }
}
