package released;

import dev.errata.ErrException;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;

/** The frozen files that a release wrote. */
public record Stored(String release) {
    public Object object(String name) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(open(name + ".ser"))) {
            return in.readObject();
        }
    }

    public ErrException carrier(String name) throws IOException, ClassNotFoundException {
        return (ErrException) object(name);
    }

    public Map<?, ?> body(String name) {
        return new JsonMapper().readValue(open(name + ".json"), Map.class);
    }

    private InputStream open(String file) {
        return Stored.class.getResourceAsStream("/release-" + release + "/" + file);
    }
}
