package pqrst.datasets.internal.corpus;

/** Which records of a corpus. A patient is on one side only. */
public enum Split {
    TRAIN,
    VALIDATION,
    TEST,
    ALL
}
