package dev.errata.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.util.ReflectionUtils;

class LinkageTest {
    @Test
    void everyMethodThatWasCompiledAgainstBootThreeExistsInBootFour() {
        List<JavaCodeUnitAccess<?>> calls = new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("dev.errata.spring", "dev.errata.internal.spring")
                        .stream()
                        .<JavaCodeUnitAccess<?>>flatMap(type -> type.getCodeUnitAccessesFromSelf().stream())
                        .filter(call -> call.getTargetOwner().getName().startsWith("org.spring"))
                        .toList();

        assertThat(calls).hasSizeGreaterThan(100);
        assertThat(calls.stream().filter(call -> !exists(call.getTarget())).map(JavaAccess::getDescription))
                .isEmpty();
    }

    private static boolean exists(AccessTarget.CodeUnitAccessTarget target) {
        Class<?> owner = target.getOwner().reflect();
        Class<?>[] parameters =
                target.getRawParameterTypes().stream().map(JavaClass::reflect).toArray(Class<?>[]::new);
        if (target.getName().equals("<init>")) {
            return Stream.of(owner.getDeclaredConstructors())
                    .anyMatch(one -> Arrays.equals(one.getParameterTypes(), parameters));
        }
        return Stream.of(owner.getMethods(), Object.class.getMethods(), ReflectionUtils.getAllDeclaredMethods(owner))
                .flatMap(Stream::of)
                .anyMatch(method -> method.getName().equals(target.getName())
                        && Arrays.equals(method.getParameterTypes(), parameters)
                        && method.getReturnType() == target.getRawReturnType().reflect());
    }
}
