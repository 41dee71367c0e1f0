@echo off
rem Runs pqrst from an unpacked distribution. JAVA_OPTS goes to the JVM.
setlocal
set "PQRST_JAVA=java"
if defined JAVA_HOME set "PQRST_JAVA=%JAVA_HOME%\bin\java"
"%PQRST_JAVA%" -XX:-UsePerfData %JAVA_OPTS% -cp "%~dp0..\lib\*;%~dp0..\lib\third-party\*" pqrst.cli.internal.Main %*
exit /b %ERRORLEVEL%
