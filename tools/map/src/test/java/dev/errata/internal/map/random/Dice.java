package dev.errata.internal.map.random;

import java.util.Optional;
import java.util.Random;

/** Decides each branch of a random program. It is not among the classes that are mapped. */
public final class Dice {
    private static Random random = new Random(0);
    private static int recursionsLeft;

    private Dice() {}

    static void startRun(Random source) {
        random = source;
        recursionsLeft = 3;
    }

    public static boolean toss() {
        return random.nextBoolean();
    }

    public static boolean rarely() {
        return random.nextInt(5) == 0;
    }

    public static boolean recurse() {
        return toss() && recursionsLeft-- > 0;
    }

    public static Optional<String> find() {
        return rarely() ? Optional.empty() : Optional.of("found");
    }
}
