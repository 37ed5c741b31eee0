package dev.errata.internal.map.adopt;

import dev.errata.internal.map.code.ClassInfo;
import dev.errata.internal.map.code.Classes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.SourceVersion;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.InnerClassNode;

/**
 * How Java source refers to a class.
 *
 * @param simpleNames from its top-level class inwards
 */
record SourceName(String packageName, List<String> simpleNames, Visibility visibility, boolean deprecated) {
    private static final Set<String> RESTRICTED = Set.of("permits", "record", "sealed", "var", "yield");

    /** From where a class can be named, from the widest. */
    enum Visibility {
        ANYWHERE,
        ITS_PACKAGE,
        NOWHERE
    }

    /** A class that is out of sight is a library's, which the application names, so it is taken to be public. */
    static SourceName of(String internalName, Classes classes) {
        int slash = internalName.lastIndexOf('/');
        String packageName = internalName.substring(0, Math.max(slash, 0)).replace('/', '.');
        ClassInfo type = classes.find(internalName);
        List<String> names = new ArrayList<>();
        int access = Opcodes.ACC_PUBLIC;
        if (type == null) {
            names.addAll(List.of(internalName.substring(slash + 1).split("\\$", -1)));
        } else {
            access = addNames(type, names, classes);
        }
        boolean legal = (packageName.isEmpty() || SourceVersion.isName(packageName))
                && names.stream().allMatch(name -> isIdentifier(name) && !RESTRICTED.contains(name))
                && internalName.codePoints().noneMatch(Character::isIdentifierIgnorable);
        Visibility visibility = Visibility.ITS_PACKAGE;
        if (!legal || (access & (Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC)) != 0) {
            visibility = Visibility.NOWHERE;
        } else if ((access & Opcodes.ACC_PUBLIC) != 0 && !packageName.isEmpty()) {
            visibility = Visibility.ANYWHERE;
        }
        return new SourceName(packageName, names, visibility, (access & Opcodes.ACC_DEPRECATED) != 0);
    }

    /** Returns the flags of the class and those around it together, with "public" only if all of them are. */
    private static int addNames(ClassInfo type, List<String> names, Classes classes) {
        Set<String> visited = new HashSet<>();
        int any = 0;
        int all = Opcodes.ACC_PUBLIC;
        String next = type.name();
        while (next != null && visited.add(next)) {
            String name = next;
            ClassInfo level = classes.find(name);
            InnerClassNode nested = type.node().innerClasses.stream()
                    .filter(inner -> name.equals(inner.name))
                    .findFirst()
                    .orElse(null);
            int own = level == null ? Opcodes.ACC_PUBLIC : level.node().access;
            int access = nested == null ? own : nested.access | (own & Opcodes.ACC_DEPRECATED);
            boolean member = nested != null && nested.outerName != null && nested.innerName != null;
            any |= nested == null || member ? access : Opcodes.ACC_PRIVATE;
            all &= access;
            names.add(0, nested != null && member ? nested.innerName : name.substring(name.lastIndexOf('/') + 1));
            next = nested != null && member ? nested.outerName : null;
        }
        return (any & ~Opcodes.ACC_PUBLIC) | all;
    }

    static boolean isIdentifier(String name) {
        return SourceVersion.isIdentifier(name)
                && !SourceVersion.isKeyword(name)
                && name.codePoints().noneMatch(Character::isIdentifierIgnorable);
    }

    boolean isVisibleIn(String home) {
        return visibility == Visibility.ANYWHERE || (visibility == Visibility.ITS_PACKAGE && packageName.equals(home));
    }

    String simpleName() {
        return simpleNames.get(simpleNames.size() - 1);
    }

    /** Returns the name without its package, as in {@code Cart.Empty}. */
    String nested() {
        return String.join(".", simpleNames);
    }

    String qualify(String name) {
        return packageName.isEmpty() ? name : packageName + "." + name;
    }
}
