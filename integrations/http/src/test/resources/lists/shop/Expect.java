package shop;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** The simple names of the list that holds for a method, sorted and in brackets, or "none". */
@Retention(RetentionPolicy.RUNTIME)
public @interface Expect {
    String value();
}
