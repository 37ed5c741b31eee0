package sample.imports;

import sample.users.User;

/** A user, and the line of the file on which the row starts. */
record Row(long line, User user, boolean hasExtraCells) {}
