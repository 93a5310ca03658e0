package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.dsl.syntax.RangeValue;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.measure.Measure;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Some records of the engine and the reader write out {@code equals}, as the generated one is slow in a cold JVM. Each must
 * tell apart values that differ in any one component, down to the components of the records in it.
 */
class HandWrittenEqualsTest {
    /** The generated method is final, and a written one is not. */
    static List<Class<?>> records() throws Exception {
        Set<String> names = new TreeSet<>();
        for (Class<?> anchor : List.of(Roster.class, SpecReader.class)) {
            Path root = Path.of(
                    anchor.getProtectionDomain().getCodeSource().getLocation().toURI());
            try (FileSystem jar = Files.isDirectory(root) ? null : FileSystems.newFileSystem(root)) {
                names.addAll(classNames(jar == null ? root : jar.getPath("/")));
            }
        }
        List<Class<?>> records = new ArrayList<>();
        for (String name : names) {
            Class<?> type = Class.forName(name, false, SpecReader.class.getClassLoader());
            if (type.isRecord()
                    && !Modifier.isFinal(type.getMethod("equals", Object.class).getModifiers())) {
                records.add(type);
            }
        }
        assertThat(records).contains(Bound.class, RangeValue.class);
        return records;
    }

    private static List<String> classNames(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.map(file -> root.relativize(file).toString().replaceAll("[/\\\\]", "."))
                    .filter(name -> name.endsWith(".class") && name.contains(".internal.") && !name.contains("-info"))
                    .map(name -> name.substring(0, name.length() - ".class".length()))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("records")
    void tellsApartEachComponent(Class<?> type) throws ReflectiveOperationException {
        List<Object> values = samples(type);
        assertThat(samples(type).get(0)).isEqualTo(values.get(0)).hasSameHashCodeAs(values.get(0));
        for (Object other : values.subList(1, values.size())) {
            assertThat(other).isNotEqualTo(values.get(0));
            assertThat(values.get(0)).isNotEqualTo(other);
        }
    }

    /** A first value, and then others that each differ from it in one place. */
    private static List<Object> samples(Type generic) throws ReflectiveOperationException {
        Class<?> type = (Class<?>) (generic instanceof ParameterizedType given ? given.getRawType() : generic);
        if (type == int.class || type == Integer.class) {
            return List.of(1, 2);
        } else if (type == long.class || type == Long.class) {
            return List.of(1L, 2L);
        } else if (type == boolean.class) {
            return List.of(false, true);
        } else if (type == String.class) {
            return List.of("a", "b");
        } else if (type.isEnum()) {
            return List.<Object>of(type.getEnumConstants());
        } else if (type == Measure.class) {
            return List.of(OnOffMeasure.TOTAL_ON.measure(), OnOffMeasure.TOTAL_OFF.measure());
        } else if (type == DaySet.class) {
            return List.of(DaySet.EMPTY, DaySet.stretch(0, 1));
        } else if (type == List.class) {
            return samples(((ParameterizedType) generic).getActualTypeArguments()[0]).stream()
                    .<Object>map(List::of)
                    .toList();
        } else if (type.getSimpleName().equals("GroupBuilder")) {
            Constructor<?> constructor = type.getDeclaredConstructors()[0];
            constructor.setAccessible(true);
            return Arrays.asList(
                    null, constructor.newInstance(new Statement.Members(null, List.of(), null), null, null));
        }
        assertThat(type.isRecord())
                .as("add two values of %s to this test", type)
                .isTrue();
        return ofRecord(type);
    }

    private static List<Object> ofRecord(Class<?> type) throws ReflectiveOperationException {
        RecordComponent[] components = type.getRecordComponents();
        Constructor<?> constructor = type.getDeclaredConstructor(
                Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
        constructor.setAccessible(true);
        List<List<Object>> choices = new ArrayList<>();
        for (RecordComponent component : components) {
            // A range refuses a minimum above its maximum.
            choices.add(
                    component.getName().equals("max") && component.getType() == int.class
                            ? List.of(2, 3)
                            : samples(component.getGenericType()));
        }
        Object[] first = choices.stream().map(values -> values.get(0)).toArray();
        List<Object> records = new ArrayList<>(List.of(constructor.newInstance(first)));
        for (int index = 0; index < first.length; index++) {
            for (Object value : choices.get(index).subList(1, choices.get(index).size())) {
                Object[] arguments = first.clone();
                arguments[index] = value;
                records.add(constructor.newInstance(arguments));
            }
        }
        return records;
    }
}
