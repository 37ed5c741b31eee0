package dev.errata.internal.value;

import dev.errata.Err;
import dev.errata.internal.Limits;
import dev.errata.internal.model.DataDefinition;
import dev.errata.internal.model.Exposure;
import dev.errata.internal.safe.UserCode;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes one {@link Inspection}. It does not recurse, because a {@code toString} may go deeper than we could. */
final class Inspector {
    /** Who turns a value into text. */
    private enum Printer {
        /** We do, and can leave out a sensitive component. */
        RUNTIME,
        /** The {@code toString} of something around it does, and leaves out nothing. */
        OWNER
    }

    private record Item(Object value, Printer printer) {}

    private final List<DataDefinition> data;
    private final Deque<Item> pending = new ArrayDeque<>();
    private final IdentityHashMap<Object, Printer> opened = new IdentityHashMap<>(4);
    private Exposure exposure = Exposure.SHOWN;
    private boolean needsOwnText;

    Inspector(List<DataDefinition> data) {
        this.data = data;
    }

    @Nullable
    Inspection inspect(Object root) {
        add(root, Printer.RUNTIME);
        for (Item item = pending.poll(); item != null && exposure != Exposure.SENSITIVE; item = pending.poll()) {
            if (opened.size() > Limits.VALUE_PARTS) {
                return null;
            }
            // A value that was first met where we print it must be judged again where its owner does.
            Printer before = opened.get(item.value());
            if (before != Printer.OWNER && before != item.printer()) {
                opened.put(item.value(), item.printer());
                open(item.value(), item.printer());
            }
        }
        UserCode.charge(opened.size());
        return new Inspection(exposure, needsOwnText);
    }

    private void add(@Nullable Object value, Printer printer) {
        if (value == null || Inspection.isScalar(value)) {
            return;
        }
        if (value instanceof Throwable || value instanceof Err) {
            exposure = exposure.and(Exposure.WITHHELD);
            needsOwnText = true;
        } else if (value instanceof Record
                || value instanceof Optional
                || value instanceof Collection
                || value instanceof Map
                || value instanceof Map.Entry) {
            pending.push(new Item(value, printer));
        }
    }

    private void open(Object value, Printer printer) {
        if (value instanceof Record record) {
            openRecord(record, printer);
        }
        if (value instanceof Optional<?> optional) {
            add(optional.orElse(null), printer);
        } else if (value instanceof Collection<?> collection) {
            for (Object element : collection) {
                add(element, printer);
            }
        } else if (value instanceof Map<?, ?> map) {
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                add(entry.getKey(), printer);
                add(entry.getValue(), printer);
            }
        } else if (value instanceof Map.Entry<?, ?> entry) {
            add(entry.getKey(), Printer.OWNER);
            add(entry.getValue(), Printer.OWNER);
        }
    }

    private void openRecord(Record record, Printer printer) {
        exposure = exposure.and(Exposure.ofClass(record.getClass()));
        OpenRecord open = OpenRecord.of(record, data);
        if (open == null) {
            exposure = exposure.and(RecordLayout.of(record.getClass()).exposureUnread());
            return;
        }
        Printer inner = open.isData() ? printer : Printer.OWNER;
        for (OpenRecord.Part part : open.parts()) {
            if (!part.sensitive()) {
                add(part.value(), inner);
            } else if (inner == Printer.RUNTIME) {
                needsOwnText = true;
            } else {
                exposure = Exposure.SENSITIVE;
            }
        }
    }
}
