@echo off
rem Runs Genba from the release archive. It needs a Java runtime, 17 or later.
setlocal
chcp 65001 >nul
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
set "jar=genba-field.jar"
if "%~1"=="server" set "jar=genba-server.jar"
if "%~1"=="demo" set "jar=genba-demo.jar"
if "%~1"=="bench" set "jar=genba-demo.jar"
"%java%" -XX:+UseSerialGC %GENBA_JAVA_OPTS% -jar "%~dp0lib\%jar%" %*
exit /b %errorlevel%
