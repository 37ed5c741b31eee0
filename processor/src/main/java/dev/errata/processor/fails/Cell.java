package dev.errata.processor.fails;

import java.util.function.Consumer;

/** A collection, array, group or {@code Steps} that a body made. It holds all that was ever put in it. */
final class Cell implements Value.Referent {
    private final Activation maker;
    private Value contents = Value.NONE;
    private boolean lost;

    Cell(Activation maker) {
        this.maker = maker;
    }

    static void addTo(Value container, Value item) {
        forEachIn(container, cell -> cell.add(item));
    }

    /** Gives up on a container from which something may have been removed. */
    static void loseTrackOf(Value container) {
        forEachIn(container, cell -> cell.lost = true);
    }

    private static void forEachIn(Value container, Consumer<Cell> action) {
        for (Value.Referent referent : container.referents()) {
            if (referent instanceof Cell cell) {
                action.accept(cell);
            }
        }
    }

    private void add(Value item) {
        Value more = contents.or(item.contents());
        if (!more.equals(contents)) {
            contents = more;
            maker.inference.noteGrowth();
        }
    }

    Value contents() {
        return lost ? Value.UNKNOWN : contents;
    }
}
