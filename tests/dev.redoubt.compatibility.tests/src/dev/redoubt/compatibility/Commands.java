package dev.redoubt.compatibility;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lists the commands, with their options, operands and exit statuses, from what {@code --help} prints. */
final class Commands {
    private static final Pattern ARGUMENT = Pattern.compile("(\\[)?(--?[\\w-]+)?(=?[^\\s\\[\\].]+)?]?(\\.\\.\\.)?]?");
    private static final String REQUIRED = "required";

    private Commands() {}

    static Listing current() {
        return of(command -> Invocation.of(
                        Stream.of((command + " --help").split(" ")).skip(1).toArray())
                .expect(0)
                .out());
    }

    /** Takes the help of each command, such as "redoubt fit growth". */
    static Listing of(UnaryOperator<String> help) {
        Listing listing = new Listing();
        addCommand("redoubt", help, listing);
        return listing;
    }

    static List<String> breaks(Listing released, Listing now) {
        List<String> breaks = released.lostIn(now, Listing::noStricter);
        for (String argument : released.addedIn(now, REQUIRED)) {
            if (released.facts().containsKey(argument.substring(0, argument.indexOf(':')))) {
                breaks.add("new and required: " + argument);
            }
        }
        return breaks;
    }

    private static void addCommand(String command, UnaryOperator<String> helps, Listing listing) {
        String help = helps.apply(command).replace("\r", "");
        listing.add(command);
        int operands = 0;
        for (String word : section(help, "Usage: " + command).strip().split("\\s+")) {
            MatchResult argument = ARGUMENT.matcher(word).results().findFirst().orElseThrow();
            String option = argument.group(2);
            String required = argument.group(1) == null ? REQUIRED : "";
            String once = word.contains("...") ? "" : "once";
            if (option != null && option.startsWith("--")) {
                listing.addRestricted(command + ": " + option + (word.contains("=") ? " VALUE" : ""), required, once);
            } else if (option == null && !word.equals("[COMMAND]")) {
                listing.addRestricted(command + ": operand " + ++operands, required, once);
            }
        }
        matches("(?m)^  (-\\w, --[\\w-]+)", help).forEach(names -> {
            for (String name : names.split(", ")) {
                listing.facts()
                        .putIfAbsent(command + ": " + name + (help.contains(names + "=") ? " VALUE" : ""), "once");
            }
        });
        matches("(?m)^  (\\d+) ", section(help, "Exit status:"))
                .forEach(status -> listing.add(command + ": exit status " + status));
        matches("(?m)^  (\\w[\\w-]*)", section(help, "Commands:"))
                .forEach(name -> addCommand(command + " " + name, helps, listing));
    }

    /** The rest of a heading's line, and the indented lines below it. */
    private static String section(String help, String heading) {
        return matches("(?m)^" + Pattern.quote(heading) + "(.*\n(?: .*\n)*)", help)
                .findFirst()
                .orElse("");
    }

    private static Stream<String> matches(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
    }
}
