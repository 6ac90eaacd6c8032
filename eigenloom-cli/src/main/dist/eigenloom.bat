@echo off
rem Runs Eigenloom from the unpacked archive. Options for the JVM come from EIGENLOOM_OPTS.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%JAVA%" goto run
where /q java && set "JAVA=java" && goto run
echo error: Eigenloom needs Java 17 or later. Install it, or set JAVA_HOME. 1>&2
exit /b 1

:run
"%JAVA%" -XX:+UseSerialGC %EIGENLOOM_OPTS% -jar "%~dp0..\eigenloom.jar" %*
exit /b %ERRORLEVEL%
