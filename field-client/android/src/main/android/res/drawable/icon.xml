<?xml version="1.0" encoding="utf-8"?>
<adaptive-icon xmlns:android="http://schemas.android.com/apk/res/android">
  <background android:drawable="@color/bar"/>
  <foreground>
    <inset android:drawable="@drawable/staff" android:inset="25%"/>
  </foreground>
</adaptive-icon>
