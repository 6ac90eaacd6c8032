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
rem start.sh gives the reasons for these settings.
set "OPENBLAS_NUM_THREADS=1"
set "OPTIONS=-XX:+UseSerialGC -XX:Tier4InvocationThreshold=60000 -XX:Tier4CompileThreshold=400000"
set "OPTIONS=%OPTIONS% -XX:Tier4BackEdgeThreshold=600000 -XX:MaxRecursiveInlineLevel=0"
"%JAVA%" %OPTIONS% %EIGENLOOM_OPTS% -jar "%~dp0..\eigenloom.jar" %*
exit /b %ERRORLEVEL%
