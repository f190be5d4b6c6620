@echo off
rem Runs Genba from the release archive. It needs a Java runtime, 17 or later.
setlocal
chcp 65001 >nul
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
set "jar=genba-field.jar"
set "program=%~1"
rem The shell splits words at an equals sign too, so this also covers --lang=en.
if "%~1"=="--lang" set "program=%~3"
if "%program%"=="server" set "jar=genba-server.jar"
if "%program%"=="demo" set "jar=genba-demo.jar"
if "%program%"=="bench" set "jar=genba-demo.jar"
"%java%" -XX:+UseSerialGC -XX:FreqInlineSize=100 -XX:MaxInlineLevel=8 -XX:InlineSmallCode=800 -XX:-UsePerfData %GENBA_JAVA_OPTS% -jar "%~dp0lib\%jar%" %*
exit /b %errorlevel%
