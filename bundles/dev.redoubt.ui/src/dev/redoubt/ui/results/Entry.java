package dev.redoubt.ui.results;

import dev.redoubt.core.result.Chart;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.result.Table;
import dev.redoubt.ui.run.PastRun;
import java.util.ArrayList;
import java.util.List;

/** One chart or table of a run, by its position; results are too large to compare by value. */
record Entry(PastRun run, int analysis, boolean isChart, int index) {
    static List<Entry> of(PastRun run) {
        List<Entry> entries = new ArrayList<>();
        for (int analysis = 0; analysis < run.run().analyses().size(); analysis++) {
            Result result = run.run().analyses().get(analysis);
            for (int chart = 0; chart < result.charts().size(); chart++) {
                entries.add(new Entry(run, analysis, true, chart));
            }
            for (int table = 0; table < result.tables().size(); table++) {
                entries.add(new Entry(run, analysis, false, table));
            }
        }
        return entries;
    }

    Result result() {
        return run.run().analyses().get(analysis);
    }

    Chart chart() {
        return result().charts().get(index);
    }

    Table table() {
        return result().tables().get(index);
    }

    String label() {
        return result().name() + ": " + (isChart ? chart().title() : table().title());
    }
}
