package android.companion.virtual;

/** Robolectric's shadows name this type of Android 15, even when they run as Android 14. */
public interface VirtualDeviceManager$VirtualDeviceListener {}
