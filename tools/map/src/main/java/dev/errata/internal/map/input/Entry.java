package dev.errata.internal.map.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalLong;
import java.util.zip.CRC32;

/**
 * One file of a jar or a folder.
 *
 * @param name its path from the top of that, with slashes
 * @param place where it is, for messages
 * @param size what the jar or the folder says of it. No more than that is ever read.
 * @param checksum its CRC-32, which a folder does not have
 */
record Entry(String name, String place, long size, OptionalLong checksum, Content content) {
    /** Opens the file. */
    interface Content {
        InputStream open() throws IOException;
    }

    byte[] read(Limit limit) {
        limit.check(size, place);
        try (InputStream in = content.open()) {
            byte[] bytes = in.readNBytes((int) size);
            CRC32 found = new CRC32();
            found.update(bytes);
            if (in.read() != -1 || found.getValue() != checksum.orElse(found.getValue())) {
                throw new BadInputException(place + " is damaged: its size or its checksum is wrong", null);
            }
            return bytes;
        } catch (IOException e) {
            throw BadInputException.unreadable(place, e);
        }
    }
}
