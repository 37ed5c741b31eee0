package dev.errata.processor.lint;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.errata.processor.source.Syntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Name;
import org.jspecify.annotations.Nullable;

/**
 * The part of {@code ignored-error} that finds a local error or result which is overwritten, or goes out of scope,
 * unread. It numbers the reads, stores and jumps of a class in source order, and reports only what that order proves.
 */
final class UnreadLocals extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private static final Pattern UNUSED_ON_PURPOSE = Pattern.compile("(ignored?|unused).*|_?");

    /** The stretch of the order that a block or a loop covers. */
    private static final class Span {
        final int start;
        int end = Integer.MAX_VALUE;
        int lastJump = -1;

        Span(int start) {
            this.start = start;
        }

        boolean covers(int time) {
            return start <= time && time <= end;
        }
    }

    /**
     * One statement that assigns to a local.
     *
     * @param block the block of which it is a statement, if it is not the bare branch of an {@code if} or the like
     * @param everyTurnOf the loop that runs it at each turn, if the local outlives that loop
     * @param outerLoop the outermost loop around it that the local outlives
     * @param readBefore when the local was last read
     * @param jumpBefore when the code last had a {@code break} or the like
     */
    private record Store(
            TreePath statement,
            DiscardedCalls.Source source,
            int time,
            @Nullable Span block,
            @Nullable Span everyTurnOf,
            @Nullable Span outerLoop,
            int readBefore,
            int jumpBefore) {}

    private static final class Local {
        final String name;
        final int loopsOutside;
        final List<Store> stores = new ArrayList<>();

        /** For each store, the time of the first read after it. */
        final List<Integer> nextReads = new ArrayList<>();

        int lastRead = -1;

        Local(String name, int loopsOutside) {
            this.name = name;
            this.loopsOutside = loopsOutside;
        }
    }

    private final LintContext context;
    private final DiscardedCalls ignored;
    private final Map<Element, Local> locals = new LinkedHashMap<>();
    private final Set<Name> names = new HashSet<>();
    private final IdentityHashMap<Tree, Span> spans = new IdentityHashMap<>();
    private final List<Span> loops = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private int time;
    private int lastJump = -1;

    private UnreadLocals(LintContext context, DiscardedCalls ignored) {
        this.context = context;
        this.ignored = ignored;
    }

    static List<Finding> check(TreePath topLevel, DiscardedCalls ignored, LintContext context) {
        UnreadLocals rule = new UnreadLocals(context, ignored);
        rule.scan(topLevel, null);
        rule.locals.values().forEach(rule::judge);
        return rule.findings;
    }

    @Override
    public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree == null || Syntax.isGenerated(tree)) {
            return null;
        }
        switch (tree.getKind()) {
            case BLOCK, CASE -> scanSpan(tree, false);
            case FOR_LOOP, ENHANCED_FOR_LOOP, WHILE_LOOP, DO_WHILE_LOOP -> scanSpan(tree, true);
            case BREAK, CONTINUE, YIELD, RETURN, THROW -> {
                super.scan(tree, null);
                lastJump = ++time;
            }
            default -> super.scan(tree, null);
        }
        return null;
    }

    private void scanSpan(Tree tree, boolean loop) {
        Span span = new Span(++time);
        spans.put(tree, span);
        if (loop) {
            loops.add(span);
        }
        super.scan(tree, null);
        if (loop) {
            loops.remove(loops.size() - 1);
        }
        span.end = ++time;
        span.lastJump = lastJump;
        spans.remove(tree);
    }

    @Override
    public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
        super.visitVariable(tree, null);
        Element variable = context.trees.getElement(getCurrentPath());
        if (variable != null
                && (variable.getKind() == ElementKind.LOCAL_VARIABLE || variable.getKind() == ElementKind.PARAMETER)
                && context.isErrOrResult(variable.asType())
                && !UNUSED_ON_PURPOSE.matcher(tree.getName()).matches()) {
            Local local = new Local(tree.getName().toString(), loops.size());
            locals.put(variable, local);
            names.add(tree.getName());
            if (tree.getInitializer() != null) {
                store(local, Syntax.child(getCurrentPath(), tree.getInitializer()));
            }
        }
        return null;
    }

    /** An assignment inside an expression is not a store here: its value is used, and so it counts as a read. */
    @Override
    public @Nullable Void visitExpressionStatement(ExpressionStatementTree tree, @Nullable Void unused) {
        if (tree.getExpression() instanceof AssignmentTree assignment) {
            TreePath path = new TreePath(getCurrentPath(), assignment);
            Local local = localAt(new TreePath(path, assignment.getVariable()));
            if (local != null) {
                scan(assignment.getExpression(), null);
                store(local, Syntax.child(path, assignment.getExpression()));
                return null;
            }
        }
        return super.visitExpressionStatement(tree, null);
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
        Local local = localAt(getCurrentPath());
        if (local != null) {
            local.lastRead = ++time;
            while (local.nextReads.size() < local.stores.size()) {
                local.nextReads.add(time);
            }
        }
        return null;
    }

    private @Nullable Local localAt(TreePath path) {
        return path.getLeaf() instanceof IdentifierTree name && names.contains(name.getName())
                ? locals.get(context.trees.getElement(path))
                : null;
    }

    private void store(Local local, TreePath value) {
        TreePath statement = getCurrentPath();
        TreePath parent = statement.getParentPath();
        boolean inBlock = parent.getLeaf() instanceof BlockTree || parent.getLeaf() instanceof CaseTree;
        Span outerLoop = loops.size() > local.loopsOutside ? loops.get(local.loopsOutside) : null;
        Span innerLoop = outerLoop == null ? null : loops.get(loops.size() - 1);
        TreePath body = inBlock ? parent : statement;
        boolean everyTurn = spans.get(body.getParentPath().getLeaf()) == innerLoop
                && !(body.getParentPath().getLeaf() instanceof ForLoopTree loop
                        && loop.getStatement() != body.getLeaf());
        local.stores.add(new Store(
                statement,
                ignored.sourceOf(value),
                ++time,
                inBlock ? spans.get(parent.getLeaf()) : null,
                everyTurn ? innerLoop : null,
                outerLoop,
                local.lastRead,
                lastJump));
    }

    private void judge(Local local) {
        for (int i = 0; i < local.stores.size(); i++) {
            Store store = local.stores.get(i);
            int nextRead = i < local.nextReads.size() ? local.nextReads.get(i) : Integer.MAX_VALUE;
            Store next = i + 1 < local.stores.size() ? local.stores.get(i + 1) : null;
            boolean readNextTurn =
                    store.outerLoop() != null && store.outerLoop().covers(store.readBefore());
            if (store.source() == DiscardedCalls.Source.WORK
                    && ((next != null && next.time() < nextRead && reaches(store, next))
                            || repeatsUnread(store, nextRead))) {
                report(store, "check " + local.name + " before it is overwritten, or join the errors");
            } else if (store.source() != DiscardedCalls.Source.KNOWN
                    && nextRead == Integer.MAX_VALUE
                    && !readNextTurn) {
                report(store, "check or return " + local.name + ", or name it ignored");
            }
        }
    }

    /** Whether the second store can only follow the first, or is sure to follow it. */
    private static boolean reaches(Store first, Store second) {
        return (first.block() != null && first.block().covers(second.time()))
                || (second.block() != null
                        && second.block().covers(first.time())
                        && second.jumpBefore() < first.time());
    }

    private static boolean repeatsUnread(Store store, int nextRead) {
        Span loop = store.everyTurnOf();
        return loop != null
                && !loop.covers(store.readBefore())
                && !loop.covers(nextRead)
                && loop.lastJump < store.time();
    }

    private void report(Store store, String fix) {
        findings.add(new Finding(store.statement(), fix + ": as it is, a failure goes unnoticed"));
    }
}
