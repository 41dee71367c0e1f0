package pqrst.internal;

/** Hears how far a long job has come. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (done, total, status) -> {};

    void update(long done, long total, String status);
}
