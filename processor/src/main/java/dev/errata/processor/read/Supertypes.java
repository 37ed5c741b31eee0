package dev.errata.processor.read;

import dev.errata.Err;
import dev.errata.annotations.ErrorType;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** What an annotated interface extends, in the order of its {@code extends} clauses. */
final class Supertypes {
    /** The interface and those that give it members. A supertype that breaks a rule is left out with its own. */
    final Set<TypeElement> contributors = new LinkedHashSet<>();

    /** The nearest annotated supertypes. */
    final Set<TypeElement> parents = new LinkedHashSet<>();

    final List<String> missing = new ArrayList<>();
    boolean extendsErr;

    Supertypes(TypeElement type) {
        contributors.add(type);
        visit(type, true, new LinkedHashSet<>(Set.of(type)));
    }

    private void visit(TypeElement type, boolean nearest, Set<TypeElement> plainSeen) {
        for (TypeMirror mirror : type.getInterfaces()) {
            if (mirror.getKind() != TypeKind.DECLARED) {
                missing.add(mirror.toString());
                continue;
            }
            TypeElement supertype = (TypeElement) ((DeclaredType) mirror).asElement();
            if (supertype.getQualifiedName().contentEquals(Err.class.getName())) {
                extendsErr = true;
                continue;
            }
            boolean declared = Discovery.isDeclaration(supertype);
            if (declared && nearest) {
                parents.add(supertype);
            }
            // A plain interface that was first met above a parent may also lead to parents of our own.
            boolean again = nearest && !declared && plainSeen.add(supertype);
            if (!AnnotationReader.isOn(supertype, ErrorType.class) && (contributors.add(supertype) || again)) {
                visit(supertype, nearest && !declared, plainSeen);
            }
        }
    }
}
