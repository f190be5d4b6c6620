<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="jp.genba.android">
  <uses-sdk android:minSdkVersion="26" android:targetSdkVersion="35"/>

  <uses-permission android:name="android.permission.INTERNET"/>
  <uses-permission android:name="android.permission.ACCESS_NETWORK_STATE"/>
  <uses-permission android:name="android.permission.RECEIVE_BOOT_COMPLETED"/>
  <uses-permission android:name="android.permission.VIBRATE"/>
  <!-- Used only while the user is out or calling for help. -->
  <uses-permission android:name="android.permission.FOREGROUND_SERVICE"/>
  <uses-permission android:name="android.permission.FOREGROUND_SERVICE_DATA_SYNC"/>
  <uses-permission android:name="android.permission.FOREGROUND_SERVICE_LOCATION"/>
  <uses-permission android:name="android.permission.WAKE_LOCK"/>
  <!-- Asked for when first needed. The app works without each of these. -->
  <uses-permission android:name="android.permission.CAMERA"/>
  <uses-permission android:name="android.permission.ACCESS_FINE_LOCATION"/>
  <uses-permission android:name="android.permission.ACCESS_COARSE_LOCATION"/>
  <uses-permission android:name="android.permission.POST_NOTIFICATIONS"/>
  <uses-feature android:name="android.hardware.camera" android:required="false"/>
  <uses-feature android:name="android.hardware.camera.autofocus" android:required="false"/>
  <uses-feature android:name="android.hardware.location" android:required="false"/>
  <uses-feature android:name="android.hardware.location.gps" android:required="false"/>

  <application
      android:name=".Genba"
      android:label="Genba"
      android:icon="@drawable/icon"
      android:theme="@style/Genba"
      android:allowBackup="false"
      android:hasFragileUserData="true"
      android:extractNativeLibs="true"
      android:largeHeap="true"
      android:usesCleartextTraffic="false">
    <meta-data android:name="android.webkit.WebView.EnableSafeBrowsing" android:value="false"/>
    <meta-data android:name="android.webkit.WebView.MetricsOptOut" android:value="true"/>

    <activity
        android:name=".MainActivity"
        android:exported="true"
        android:launchMode="singleTask"
        android:windowSoftInputMode="adjustResize"
        android:configChanges="orientation|screenSize|smallestScreenSize|screenLayout|keyboard|keyboardHidden|navigation">
      <intent-filter>
        <action android:name="android.intent.action.MAIN"/>
        <category android:name="android.intent.category.LAUNCHER"/>
      </intent-filter>
    </activity>

    <service
        android:name=".SyncJob"
        android:exported="false"
        android:permission="android.permission.BIND_JOB_SERVICE"/>

    <service
        android:name=".OutingService"
        android:exported="false"
        android:foregroundServiceType="location|dataSync"/>

    <provider
        android:name=".SharedFiles"
        android:authorities="jp.genba.android.files"
        android:exported="false"
        android:grantUriPermissions="true"/>
  </application>
</manifest>
