package io.github.dodosp.internal.report.stored;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields of one JSON object, each of which must have the type that is asked for. */
record Fields(Map<?, ?> object) {

    boolean has(String name) {
        return object.get(name) != null;
    }

    String text(String name) throws StoredResult.Malformed {
        return typed(object.get(name), String.class, name, "text");
    }

    boolean isTrue(String name) {
        return object.get(name) instanceof Boolean value && value;
    }

    long number(String name) throws StoredResult.Malformed {
        return whole(object.get(name), name);
    }

    int integer(String name) throws StoredResult.Malformed {
        long value = number(name);
        if (Math.abs(value) >= Integer.MAX_VALUE) {
            throw new StoredResult.Malformed('"' + name + "\" is too large");
        }
        return (int) value;
    }

    Fields inner(String name) throws StoredResult.Malformed {
        return new Fields(typed(object.get(name), Map.class, name, "an object"));
    }

    List<?> list(String name) throws StoredResult.Malformed {
        return typed(object.get(name), List.class, name, "a list");
    }

    List<String> texts(String name) throws StoredResult.Malformed {
        List<String> texts = new ArrayList<>();
        for (Object item : list(name)) {
            texts.add(typed(item, String.class, name, "a list of texts"));
        }
        return texts;
    }

    List<Fields> objects(String name) throws StoredResult.Malformed {
        List<Fields> objects = new ArrayList<>();
        for (Object item : list(name)) {
            objects.add(new Fields(typed(item, Map.class, name, "a list of objects")));
        }
        return objects;
    }

    static long whole(@Nullable Object value, String name) throws StoredResult.Malformed {
        if (value instanceof Integer || value instanceof Long) {
            return ((Number) value).longValue();
        }
        throw new StoredResult.Malformed('"' + name + "\" is missing or is not a whole number");
    }

    private static <T> T typed(@Nullable Object value, Class<T> type, String name, String kind)
            throws StoredResult.Malformed {
        if (value == null || !type.isInstance(value)) {
            throw new StoredResult.Malformed('"' + name + "\" is missing or is not " + kind);
        }
        return type.cast(value);
    }
}
