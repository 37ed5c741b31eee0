package dev.errata.grpc;

import com.google.protobuf.ListValue;
import com.google.protobuf.NullValue;
import com.google.protobuf.Struct;
import com.google.protobuf.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Converts between JSON held in maps and protobuf's form of it. */
final class Structs {
    /** Tells our {@code Struct} from any other among a status's details. */
    static final String KEY = "errata";

    private Structs() {}

    static Struct from(Map<?, ?> map) {
        Struct.Builder struct = Struct.newBuilder();
        map.forEach((name, value) -> struct.putFields(name.toString(), valueOf(value)));
        return struct.build();
    }

    static Map<String, @Nullable Object> toMap(Struct struct) {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        struct.getFieldsMap().forEach((name, value) -> map.put(name, objectOf(value)));
        return map;
    }

    private static Value valueOf(@Nullable Object object) {
        Value.Builder value = Value.newBuilder();
        if (object instanceof Map<?, ?> map) {
            value.setStructValue(from(map));
        } else if (object instanceof List<?> list) {
            value.setListValue(ListValue.newBuilder()
                    .addAllValues(list.stream().map(Structs::valueOf).toList()));
        } else if (object instanceof Number number) {
            value.setNumberValue(number.doubleValue());
        } else if (object instanceof Boolean flag) {
            value.setBoolValue(flag);
        } else if (object != null) {
            value.setStringValue(object.toString());
        } else {
            value.setNullValue(NullValue.NULL_VALUE);
        }
        return value.build();
    }

    private static @Nullable Object objectOf(Value value) {
        return switch (value.getKindCase()) {
            case STRUCT_VALUE -> toMap(value.getStructValue());
            case LIST_VALUE ->
                value.getListValue().getValuesList().stream()
                        .map(Structs::objectOf)
                        .toList();
            case NUMBER_VALUE -> narrow(value.getNumberValue());
            case BOOL_VALUE -> value.getBoolValue();
            case STRING_VALUE -> value.getStringValue();
            case NULL_VALUE, KIND_NOT_SET -> null;
        };
    }

    /** Returns a whole number as one, as a JSON library would. */
    private static Object narrow(double number) {
        long whole = (long) number;
        if (Double.compare(number, (double) whole) == 0 && Math.abs(number) < 0x1p53) {
            return whole;
        }
        return number;
    }
}
