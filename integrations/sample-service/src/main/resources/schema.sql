CREATE TABLE books (isbn VARCHAR PRIMARY KEY, title VARCHAR NOT NULL, in_stock INT NOT NULL);
INSERT INTO books VALUES ('101', 'Emma', 5), ('102', 'Middlemarch', 1), ('103', 'Moby-Dick', 0);
