package dev.errata.internal.spring.openapi;

import dev.errata.internal.openapi.CataloguedError;
import dev.errata.internal.openapi.Catalogues;
import dev.errata.internal.openapi.StoredMap;
import dev.errata.internal.openapi.SwaggerResponses;
import dev.errata.internal.spring.answer.Answers;
import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.io.support.ResourcePatternResolver;

/** Finds the catalogues and failure maps on the class path, and keeps them in a native image. */
final class CatalogueResources implements RuntimeHintsRegistrar {
    static Catalogues read(ResourcePatternResolver resources) {
        return new Catalogues(find(resources, Catalogues.FILES), Answers.LOG::warn);
    }

    static List<URL> find(ResourcePatternResolver resources, String pattern) {
        List<URL> files = new ArrayList<>();
        try {
            for (Resource file : resources.getResources("classpath*:" + pattern)) {
                files.add(file.getURL());
            }
        } catch (IOException e) {
            Answers.LOG.warn("The OpenAPI document lacks errors, since " + pattern + " cannot be listed", e);
        }
        return files;
    }

    /** The exception classes are looked up by name, to see which handler takes each. */
    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
        hints.resources().registerPattern(Catalogues.FILES).registerPattern(StoredMap.RESOURCE);
        hints.reflection().registerType(SwaggerResponses.OurContent.class);
        for (CataloguedError error :
                read(new PathMatchingResourcePatternResolver(loader)).all()) {
            hints.reflection().registerTypeIfPresent(loader, error.exceptionClass());
        }
    }
}
