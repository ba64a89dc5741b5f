@echo off
rem Runs wetgas with the Java beside it, or else with that on the PATH. WETGAS_JAVA_OPTS adds options such as -Xmx128m, and WETGAS_CLASSPATH jars of laws.
setlocal
set "WETGAS_JAVA=%~dp0runtime\bin\java.exe"
if not exist "%WETGAS_JAVA%" set "WETGAS_JAVA=java"
set "WETGAS_JARS=%~dp0lib\wetgas.jar"
if defined WETGAS_CLASSPATH set "WETGAS_JARS=%WETGAS_JARS%;%WETGAS_CLASSPATH%"
rem Java refuses two collectors, so one that the user has chosen stands.
set "WETGAS_ASKED=-%JAVA_TOOL_OPTIONS%%JDK_JAVA_OPTIONS%%_JAVA_OPTIONS%%WETGAS_JAVA_OPTS%"
set "WETGAS_ASKED=%WETGAS_ASKED:"=%"
set "WETGAS_GC="
if "%WETGAS_ASKED:GC=%"=="%WETGAS_ASKED%" set "WETGAS_GC=-XX:+UseParallelGC"
"%WETGAS_JAVA%" %WETGAS_GC% %WETGAS_JAVA_OPTS% -cp "%WETGAS_JARS%" org.wetgas.ui.cli.Main %*
exit /b %ERRORLEVEL%
