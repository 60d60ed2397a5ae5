package dev.redoubt.analysis.study;

import dev.redoubt.analysis.spi.TableBuilder;
import dev.redoubt.core.result.Judgement.Verdict;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Omission;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.result.Table;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.core.units.Unit;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A point as bytes and back, exactly, but without its charts and explanations. */
final class PointCodec {
    private static final int FIRST_CAPACITY = 1 << 13;

    /** Stands first. A point that starts with its outcome was stored before results listed their omissions. */
    private static final String WITH_OMISSIONS = "+omissions";

    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> texts = new ArrayList<>();
    private ByteBuffer bytes;
    private boolean withOmissions;

    private PointCodec(ByteBuffer bytes) {
        this.bytes = bytes;
    }

    static byte[] encode(Point point) {
        PointCodec out = new PointCodec(ByteBuffer.allocate(FIRST_CAPACITY));
        out.put(WITH_OMISSIONS);
        out.put(point.outcome().name());
        out.putAll(point.cost().stream().toList(), out::put);
        out.putAll(point.verdicts(), verdict -> out.put(verdict.name()));
        out.putAll(point.results(), out::put);
        point.results().forEach(result -> out.putAll(result.tables(), out::put));
        return Arrays.copyOf(out.bytes.array(), out.bytes.position());
    }

    /** The tables come last, so that a reader of metrics alone can stop before them. */
    static Point decode(byte[] encoded, boolean withTables) {
        PointCodec in = new PointCodec(ByteBuffer.wrap(encoded));
        String first = in.text();
        in.withOmissions = first.equals(WITH_OMISSIONS);
        Point.Outcome outcome = Point.Outcome.valueOf(in.withOmissions ? in.text() : first);
        Optional<Metric> cost = in.list(in::metric).stream().findFirst();
        List<Verdict> verdicts = in.list(() -> Verdict.valueOf(in.text()));
        List<Result> results = new ArrayList<>();
        for (Function<List<Table>, Result> result : in.list(in::result)) {
            results.add(result.apply(withTables ? in.list(in::table) : List.of()));
        }
        return new Point(outcome, results, verdicts, cost);
    }

    /** Whether a point was stored before results listed their omissions. */
    static boolean isFormer(byte[] encoded) {
        return !new PointCodec(ByteBuffer.wrap(encoded)).text().equals(WITH_OMISSIONS);
    }

    private void put(Omission omission) {
        List.of(omission.feature(), omission.subject(), omission.remedy()).forEach(this::put);
        putCell(omission.excluded());
        putAll(omission.metrics().entrySet(), range -> {
            put(range.getKey());
            room(2 * Double.BYTES)
                    .putDouble(range.getValue().low())
                    .putDouble(range.getValue().high());
        });
    }

    private Omission omission() {
        Omission named = new Omission(text(), text(), text(), Boolean.TRUE.equals(cell()), Map.of());
        Map<String, Metric.Interval> ranges = new LinkedHashMap<>();
        for (int left = bytes.getInt(); left > 0; left--) {
            ranges.put(text(), new Metric.Interval(bytes.getDouble(), bytes.getDouble()));
        }
        return named.affecting(ranges);
    }

    private void put(Result result) {
        List.of(result.name(), result.kind(), result.method(), result.status().name())
                .forEach(this::put);
        putAll(result.parameters().entrySet(), parameter -> {
            put(parameter.getKey());
            room(Double.BYTES).putDouble(parameter.getValue().value());
            put(parameter.getValue().unit());
        });
        putAll(result.metrics(), this::put);
        putAll(result.notes(), this::put);
        putAll(result.omissions(), this::put);
    }

    private Function<List<Table>, Result> result() {
        String name = text();
        String kind = text();
        String method = text();
        Result.Status status = Result.Status.valueOf(text());
        Map<String, Quantity> parameters = parameters();
        List<Metric> metrics = list(this::metric);
        List<String> notes = list(this::text);
        List<Omission> omissions = withOmissions ? list(this::omission) : List.of();
        return tables -> new Result(
                name, kind, method, status, parameters, metrics, tables, List.of(), notes, List.of(), omissions);
    }

    private Map<String, Quantity> parameters() {
        Map<String, Quantity> parameters = new LinkedHashMap<>();
        for (int left = bytes.getInt(); left > 0; left--) {
            parameters.put(text(), new Quantity(bytes.getDouble(), unit()));
        }
        return parameters;
    }

    private void put(Metric metric) {
        put(metric.key());
        put(metric.label());
        room(Double.BYTES).putDouble(metric.value());
        put(metric.unit());
        putAll(
                metric.interval().stream().toList(),
                range -> room(2 * Double.BYTES).putDouble(range.low()).putDouble(range.high()));
    }

    private Metric metric() {
        return new Metric(
                text(),
                text(),
                bytes.getDouble(),
                unit(),
                list(() -> new Metric.Interval(bytes.getDouble(), bytes.getDouble())).stream()
                        .findFirst());
    }

    private void put(Table table) {
        put(table.key());
        put(table.title());
        putCell(table.summary());
        putAll(table.columns(), column -> {
            put(column.key());
            put(column.label());
            put(column.unit());
        });
        room(Integer.BYTES).putInt(table.rows().size());
        for (Map<String, Object> row : table.rows()) {
            for (Table.Column column : table.columns()) {
                putCell(row.get(column.key()));
            }
        }
    }

    private Table table() {
        TableBuilder table = new TableBuilder(text(), text());
        boolean summary = Boolean.TRUE.equals(cell());
        @Nullable
        Object[] cells =
                new Object[list(() -> table.column(text(), text(), unit())).size()];
        for (int left = bytes.getInt(); left > 0; left--) {
            for (int i = 0; i < cells.length; i++) {
                cells[i] = cell();
            }
            table.row(cells);
        }
        return summary ? table.buildSummary() : table.build();
    }

    private void putCell(@Nullable Object value) {
        room(1 + Long.BYTES);
        if (value == null) {
            bytes.put((byte) '-');
        } else if (value instanceof Boolean truth) {
            bytes.put((byte) (truth ? 'T' : 'F'));
        } else if (value instanceof Double number) {
            bytes.put((byte) 'D').putDouble(number);
        } else if (value instanceof Number whole) {
            bytes.put((byte) 'L').putLong(whole.longValue());
        } else {
            bytes.put((byte) 'S');
            put(value.toString());
        }
    }

    private @Nullable Object cell() {
        return switch (bytes.get()) {
            case 'T' -> true;
            case 'F' -> false;
            case 'D' -> bytes.getDouble();
            case 'L' -> bytes.getLong();
            case 'S' -> text();
            default -> null;
        };
    }

    private void put(Unit unit) {
        put(unit.symbol());
        if (!unit.symbol().isEmpty()) {
            room(2 * Integer.BYTES)
                    .putInt(unit.dimension().time())
                    .putInt(unit.dimension().data());
            put(unit.factor().toString());
        }
    }

    private Unit unit() {
        String symbol = text();
        return symbol.isEmpty()
                ? Unit.NONE
                : new Unit(symbol, new Dimension(bytes.getInt(), bytes.getInt()), new BigDecimal(text()));
    }

    /** A text is its number among the point's, then the first time its UTF-16 code units, which may be half a pair. */
    private void put(String text) {
        Integer known = numbers.putIfAbsent(text, numbers.size());
        room(Integer.BYTES).putInt(known == null ? numbers.size() - 1 : known);
        if (known != null) {
            return;
        }
        room(Integer.BYTES + Character.BYTES * text.length()).putInt(text.length());
        for (int i = 0; i < text.length(); i++) {
            bytes.putChar(text.charAt(i));
        }
    }

    private String text() {
        int number = bytes.getInt();
        if (number < texts.size()) {
            return texts.get(number);
        }
        char[] characters = new char[bytes.getInt()];
        for (int i = 0; i < characters.length; i++) {
            characters[i] = bytes.getChar();
        }
        texts.add(new String(characters));
        return texts.get(number);
    }

    private <T> void putAll(Collection<T> items, Consumer<T> writer) {
        room(Integer.BYTES).putInt(items.size());
        items.forEach(writer);
    }

    private <T> List<T> list(Supplier<T> reader) {
        List<T> items = new ArrayList<>();
        for (int left = bytes.getInt(); left > 0; left--) {
            items.add(reader.get());
        }
        return items;
    }

    private ByteBuffer room(int needed) {
        if (bytes.remaining() < needed) {
            bytes = ByteBuffer.allocate(2 * bytes.capacity() + needed).put(bytes.flip());
        }
        return bytes;
    }
}
