<?xml version="1.0" encoding="utf-8"?>
<resources>
  <color name="bar">#12395b</color>
  <!-- The WebView takes prefers-color-scheme from whether this is a light theme. -->
  <style name="Base" parent="@android:style/Theme.Material.Light.NoActionBar"/>
  <style name="Genba" parent="Base">
    <item name="android:windowBackground">@color/bar</item>
    <item name="android:statusBarColor">@color/bar</item>
    <item name="android:navigationBarColor">@color/bar</item>
  </style>
</resources>
