package dev.errata.processor.diagnostic;

import dev.errata.processor.diagnostic.RuleDescription.Group;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The level of each rule, as the user set it. */
public final class RuleLevels {
    private final Map<String, Level> stated = new HashMap<>();

    private RuleLevels() {}

    /** Reads settings such as {@code message-style:warn,field-name:off} for one group, and explains each bad one. */
    public static RuleLevels parse(String settings, Group group, Consumer<String> complaints) {
        RuleLevels levels = new RuleLevels();
        for (String setting : settings.split(",", -1)) {
            if (!setting.isBlank()) {
                levels.add(setting.strip(), group, complaints);
            }
        }
        return levels;
    }

    private void add(String setting, Group group, Consumer<String> complaints) {
        String[] parts = setting.split("\\s*:\\s*", 2);
        String levelId = parts.length == 2 ? parts[1] : "";
        Optional<String> badId = complaintAbout(parts[0], rule -> rule.group() == group);
        Optional<Level> level = Arrays.stream(Level.values())
                .filter(known -> known.id().equals(levelId))
                .findFirst();
        badId.ifPresent(complaints);
        if (level.isEmpty()) {
            complaints.accept(Wording.quote(setting) + " has no valid level: write " + parts[0]
                    + ":LEVEL, where the levels are error, warn, note, off");
        } else if (badId.isEmpty()) {
            stated.put(parts[0], level.get());
        }
    }

    /** Says what is wrong with an id in {@code @SuppressErrata}, if anything is. */
    public static Optional<String> complaintAboutSuppressing(String id) {
        return complaintAbout(id, RuleDescription::canBeSuppressed);
    }

    private static Optional<String> complaintAbout(String id, Predicate<RuleDescription> allowed) {
        List<RuleDescription> rules = new ArrayList<>(List.of(Rule.values()));
        try {
            rules.addAll(RuleDescription.ofPlugin());
        } catch (ServiceConfigurationError | LinkageError withoutJavac) {
            // Another compiler may be unable to load the plugin's rules, and then any unknown id could be one of them.
            if (rules.stream().noneMatch(known -> known.id().equals(id))) {
                return Optional.empty();
            }
        }
        Optional<RuleDescription> rule =
                rules.stream().filter(known -> known.id().equals(id)).findFirst();
        if (rule.filter(allowed).isPresent()) {
            return Optional.empty();
        }
        String problem = rule.map(known -> id
                        + switch (known.group()) {
                            case ALWAYS -> " is always an error";
                            case CONVENTION -> " is set with -Aerrata.rules=" + id + ":LEVEL";
                            case USE_SITE -> " is set with -Xplugin:\"Errata " + id + ":LEVEL\"";
                        })
                .orElse("there is no rule " + Wording.quote(id));
        String valid = rules.stream().filter(allowed).map(RuleDescription::id).collect(Collectors.joining(", "));
        return Optional.of(problem + ": the valid rules here are " + valid);
    }

    public Level of(RuleDescription rule) {
        return stated.getOrDefault(rule.id(), rule.defaultLevel());
    }
}
