package dev.redoubt.core.table;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.table.ReadOptions.Role;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Gives a table's columns their roles, and remembers which it used so that the user can be told. */
public final class ColumnRoles {
    private final TableFile file;
    private final DataTable table;
    private final HeadingPatterns vocabulary;
    private final Map<DataColumn, Role> used = new LinkedHashMap<>();

    public ColumnRoles(TableFile file, DataTable table, HeadingPatterns vocabulary) {
        this.file = file;
        this.table = table;
        this.vocabulary = vocabulary;
        if (table.columns().stream().allMatch(column -> column.cells().isEmpty())) {
            throw file.fault("the file holds no data");
        }
    }

    /** The column with a role. It must exist if the user named it. */
    public Optional<DataColumn> find(Role role) {
        for (Predicate<Heading> test : vocabulary.tests(role)) {
            Optional<DataColumn> found = table.find(test, "choose one with --" + role.option());
            if (found.isPresent()) {
                return found.map(column -> use(column, role));
            }
        }
        if (vocabulary.reading().chooses(role)) {
            throw missing(role);
        }
        return Optional.empty();
    }

    public DataColumn require(Role role) {
        return find(role).orElseThrow(() -> missing(role));
    }

    /** Records the role of a column that was found some other way. */
    public DataColumn use(DataColumn column, Role role) {
        Role other = used.put(column, role);
        if (other != null && other != role) {
            throw column.fault("this column cannot be both the " + other.noun() + " and the " + role.noun());
        }
        return column;
    }

    public List<DataColumn> unused() {
        return table.columns().stream()
                .filter(column -> !used.containsKey(column))
                .toList();
    }

    /** A sentence on the columns used and ignored. */
    public String account() {
        String ignored = names(unused());
        return used.entrySet().stream()
                        .map(entry -> name(entry.getKey()) + " as the "
                                + entry.getValue().noun())
                        .collect(Collectors.joining(", ", "Read ", ""))
                + (ignored.isEmpty() ? "." : "; ignored " + ignored + ".")
                + (file.isEncodingGuessed() ? " The file is not UTF-8, and was read as Windows-1252." : "");
    }

    private BadInputException missing(Role role) {
        String name = vocabulary.reading().columns().get(role);
        return file.fault((name == null
                        ? "no heading is a usual one for the " + role.noun() + ": give --" + role.option()
                        : "no column is headed '" + name + "'")
                + "; the columns are " + names(table.columns()));
    }

    private static String names(List<DataColumn> columns) {
        return columns.stream().map(ColumnRoles::name).collect(Collectors.joining(", "));
    }

    private static String name(DataColumn column) {
        return column.heading().text().isEmpty()
                ? "a column without a heading"
                : "'" + column.heading().text() + "'";
    }
}
