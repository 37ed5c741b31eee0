package dev.errata.processor.lint;

import com.google.auto.service.AutoService;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import dev.errata.processor.diagnostic.RuleDescription;

/** Checks errors where they are used. It starts by itself; {@code -Xplugin:"Errata lost-cause:off"} sets levels. */
@AutoService(Plugin.class)
public final class ErrataPlugin implements Plugin {
    /** Called by the compiler. */
    public ErrataPlugin() {}

    @Override
    public String getName() {
        return "Errata";
    }

    @Override
    public boolean autoStart() {
        return true;
    }

    @Override
    public void init(JavacTask task, String... args) {
        task.addTaskListener(new Linter(task, String.join(",", args), RuleDescription::ofPlugin));
    }
}
