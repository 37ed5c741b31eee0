# Rules for ProGuard and R8, for an application that uses Errata.

# The runtime works without these.
-dontwarn org.jspecify.annotations.**
-dontwarn java.sql.SQLException

# A field may hold any record, and the runtime finds its secrets by reflection. Without these rules they would be sent.
-keepattributes Record,Signature,RuntimeVisibleAnnotations
-keep @interface dev.errata.annotations.*
-keepclassmembers class * extends java.lang.Record {
    <fields>;
    public *** *();
}
-keepclassmembers class * {
    @dev.errata.annotations.Sensitive *;
}

# A message prints the simple name of such a record.
-keepattributes InnerClasses,EnclosingMethod
-keepnames @dev.errata.annotations.ErrorData class *

# Kinds, and the enums in fields, are read back by name.
-keepclassmembers enum * {
    public static **[] values();
    public static ** valueOf(java.lang.String);
}

# A service file names each of these.
-keep interface dev.errata.spi.Adopter
-keep class * implements dev.errata.spi.Adopter { <init>(); }

# An exception's record is found by its name, and serialised errors name these classes.
-keep class * implements dev.errata.spi.Declared
-keepnames class * extends dev.errata.ErrException
-keepnames class dev.errata.* implements java.io.Serializable
-keepclassmembers class * extends dev.errata.ErrException {
    static final long serialVersionUID;
}
-keepclassmembers class dev.errata.* implements java.io.Serializable {
    static final long serialVersionUID;
    !static !transient <fields>;
    private void writeObject(java.io.ObjectOutputStream);
    private void readObject(java.io.ObjectInputStream);
    private void readObjectNoData();
    java.lang.Object writeReplace();
    java.lang.Object readResolve();
}
