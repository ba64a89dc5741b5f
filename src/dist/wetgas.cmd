@echo off
rem Runs wetgas with the Java beside it, or else with that on the PATH. WETGAS_JAVA_OPTS adds options such as -Xmx128m.
setlocal
set "WETGAS_JAVA=%~dp0runtime\bin\java.exe"
if not exist "%WETGAS_JAVA%" set "WETGAS_JAVA=java"
"%WETGAS_JAVA%" -XX:+UseParallelGC %WETGAS_JAVA_OPTS% -jar "%~dp0lib\wetgas.jar" %*
exit /b %ERRORLEVEL%
