package pqrst.datasets.internal.simulator;

import java.util.random.RandomGenerator;

/** A direction in the chest, with a size: the heart's dipole in mV, or what a lead sees of it. */
record Vector3(double left, double down, double front) {
    static final Vector3 ZERO = new Vector3(0, 0, 0);

    /** Limb leads obey Einthoven's and Goldberger's equations exactly. */
    static Vector3 ofLead(String name) {
        double root = Math.sqrt(3) / 2;
        return switch (name) {
            case "I" -> new Vector3(1, 0, 0);
            case "II" -> new Vector3(0.5, root, 0);
            case "III" -> new Vector3(-0.5, root, 0);
            case "aVR" -> new Vector3(-0.75, -root / 2, 0);
            case "aVL" -> new Vector3(0.75, -root / 2, 0);
            case "aVF" -> new Vector3(0, root, 0);
            case "V1" -> chest(115, 1.2);
            case "V2" -> chest(94, 1.8);
            case "V3" -> chest(65, 1.7);
            case "V4" -> chest(42, 1.7);
            case "V5" -> chest(20, 1.5);
            case "V6" -> chest(0, 1.2);
            default -> throw new IllegalArgumentException("no standard lead is named " + name);
        };
    }

    /** Each part is normally distributed about 0. */
    static Vector3 random(double sd, RandomGenerator random) {
        return new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(sd);
    }

    private static Vector3 chest(double degrees, double gain) {
        return new Vector3(Math.cos(Math.toRadians(degrees)), 0.1, Math.sin(Math.toRadians(degrees))).times(gain);
    }

    Vector3 plus(Vector3 other) {
        return new Vector3(left + other.left, down + other.down, front + other.front);
    }

    Vector3 times(double factor) {
        return new Vector3(left * factor, down * factor, front * factor);
    }

    double dot(Vector3 other) {
        return left * other.left + down * other.down + front * other.front;
    }

    double size() {
        return Math.sqrt(dot(this));
    }

    /** Turned in the frontal plane, from the left arm towards the feet. */
    Vector3 turned(double radians) {
        double cos = Math.cos(radians);
        double sin = Math.sin(radians);
        return new Vector3(left * cos - down * sin, left * sin + down * cos, front);
    }
}
