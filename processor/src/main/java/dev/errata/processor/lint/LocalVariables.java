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
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Name;
import org.jspecify.annotations.Nullable;

/**
 * The reads of one member's local variables, and the stores to them. It numbers those and the jumps in source order,
 * and calls a value lost only where that order proves it.
 */
final class LocalVariables extends TreePathScanner<@Nullable Void, @Nullable Void> {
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
            Tree assignment,
            TreePath value,
            int time,
            @Nullable Span block,
            @Nullable Span everyTurnOf,
            @Nullable Span outerLoop,
            int readBefore,
            int jumpBefore) {}

    private static final class Local {
        final int loopsOutside;
        final List<Store> stores = new ArrayList<>();
        final List<TreePath> reads = new ArrayList<>();

        /** For each store, the time of the first read after it. */
        final List<Integer> nextReads = new ArrayList<>();

        int lastRead = -1;

        Local(int loopsOutside) {
            this.loopsOutside = loopsOutside;
        }
    }

    private final LintContext context;
    private final Map<Element, Local> locals = new HashMap<>();
    private final Set<Name> names = new HashSet<>();
    private final IdentityHashMap<Tree, Span> spans = new IdentityHashMap<>();
    private final List<Span> loops = new ArrayList<>();
    private final Map<Tree, ValueUse> lost = new HashMap<>();
    private int time;
    private int lastJump = -1;

    private LocalVariables(LintContext context) {
        this.context = context;
    }

    static LocalVariables of(TreePath member, LintContext context) {
        LocalVariables variables = new LocalVariables(context);
        variables.scan(member, null);
        variables.locals.values().forEach(variables::judge);
        return variables;
    }

    /** Returns how the value is used that a declaration or an assignment stores. */
    ValueUse useOf(Tree assignment) {
        return lost.getOrDefault(assignment, ValueUse.READ);
    }

    List<TreePath> readsOf(TreePath variable) {
        Local local = locals.get(context.trees.getElement(variable));
        return local == null ? List.of() : local.reads;
    }

    TreePath originOf(TreePath name) {
        Local local = localAt(name);
        return local != null && local.stores.size() == 1 && local.stores.get(0).assignment() instanceof VariableTree
                ? local.stores.get(0).value()
                : name;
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
        if (variable != null && !variable.getKind().isField()) {
            Local local = new Local(loops.size());
            locals.put(variable, local);
            names.add(tree.getName());
            if (tree.getInitializer() != null) {
                store(local, tree, Syntax.child(getCurrentPath(), tree.getInitializer()));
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
                store(local, assignment, Syntax.child(path, assignment.getExpression()));
                return null;
            }
        }
        return super.visitExpressionStatement(tree, null);
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
        Local local = localAt(getCurrentPath());
        if (local != null) {
            local.reads.add(getCurrentPath());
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

    private void store(Local local, Tree assignment, TreePath value) {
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
                assignment,
                value,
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
            if (nextRead == Integer.MAX_VALUE && !readNextTurn) {
                lost.put(store.assignment(), ValueUse.UNREAD);
            } else if ((next != null && next.time() < nextRead && reaches(store, next))
                    || repeatsUnread(store, nextRead)) {
                lost.put(store.assignment(), ValueUse.OVERWRITTEN);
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
}
