@echo off
rem Runs cbo4j. Honours JAVA_HOME and JAVA_OPTS.
setlocal
set "CBO_HOME=%~dp0.."
set "CBO_JAVA=java"
if defined JAVA_HOME set "CBO_JAVA=%JAVA_HOME%\bin\java"
"%CBO_JAVA%" "@%CBO_HOME%\lib\jvm.options" "-Dcbo4j.home=%CBO_HOME%" %JAVA_OPTS% -cp "%CBO_HOME%\lib\*" org.cbo4j.cli.internal.Main %*
exit /b %ERRORLEVEL%
