package sample;

import java.io.IOException;
import java.sql.SQLException;

/** The sample's entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException, SQLException {
        new Tour(System.out).run();
    }
}
