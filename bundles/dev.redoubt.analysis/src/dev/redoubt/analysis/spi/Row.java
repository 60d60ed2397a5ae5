package dev.redoubt.analysis.spi;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A row of a table as a view, since a map for each of many thousand rows would outweigh its cells many times. */
final class Row extends AbstractMap<String, Object> {
    private final Map<String, Integer> positions;
    private final IntFunction<@Nullable Object> cells;

    Row(Map<String, Integer> positions, IntFunction<@Nullable Object> cells) {
        this.positions = positions;
        this.cells = cells;
    }

    @Override
    public @Nullable Object get(Object key) {
        Integer position = positions.get(key);
        return position == null ? null : cells.apply(position);
    }

    @Override
    public Set<Entry<String, Object>> entrySet() {
        Map<String, Object> all = new LinkedHashMap<>();
        positions.keySet().forEach(key -> Optional.ofNullable(get(key)).ifPresent(value -> all.put(key, value)));
        return Collections.unmodifiableSet(all.entrySet());
    }
}
