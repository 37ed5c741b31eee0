package shop;

import dev.errata.annotations.Sentinel;

public interface Shop {
    @Sentinel interface Absent {}
    @Sentinel interface Locked {}
    @Sentinel interface Busy {}
    @Sentinel interface Missing extends Absent {}
    @Sentinel interface Hidden extends Absent, Locked {}
}
