<?xml version="1.0" encoding="utf-8"?>
<!-- A staff gauge standing in water. -->
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="32" android:viewportHeight="32">
  <path
      android:pathData="M12,5v17M12,8h7M12,12h4M12,16h7M4,25q3,-3 6,0t6,0t6,0t6,0"
      android:strokeColor="#ffffff" android:strokeWidth="2.2" android:strokeLineCap="round"/>
</vector>
