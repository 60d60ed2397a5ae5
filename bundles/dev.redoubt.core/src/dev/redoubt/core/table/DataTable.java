package dev.redoubt.core.table;

import dev.redoubt.core.diagnostic.BadInputException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Columns of equal length, in the file's order. */
public record DataTable(List<DataColumn> columns) {
    public DataTable {
        columns = List.copyOf(columns);
    }

    /**
     * The one column whose heading passes a test, if there is any.
     *
     * @param advice what to do if there are two
     * @throws BadInputException if there are two
     */
    public Optional<DataColumn> find(Predicate<Heading> test, String advice) {
        List<DataColumn> found =
                columns.stream().filter(column -> test.test(column.heading())).toList();
        if (found.size() > 1) {
            throw found.get(1)
                    .fault("two columns, '" + found.get(0).heading().text() + "' and '"
                            + found.get(1).heading().text() + "', could be meant: " + advice);
        }
        return found.stream().findFirst();
    }
}
