@echo off
rem Runs dodosp.jar, from beside this script or from the build. Put this folder on your PATH.
rem JAVA_HOME chooses the Java, and DODOSP_OPTS holds options for it, such as -Xmx4g.
setlocal DisableDelayedExpansion

set "DODOSP_JAR=%~dp0dodosp.jar"
if not exist "%DODOSP_JAR%" set "DODOSP_JAR=%~dp0..\dodosp-cli\target\dodosp.jar"
if not exist "%DODOSP_JAR%" goto noJar

set "DODOSP_JAVA="
if defined JAVA_HOME goto fromHome
for %%J in (java.exe) do set "DODOSP_JAVA=%%~$PATH:J"
goto run

:fromHome
set "DODOSP_JAVA=%JAVA_HOME:"=%\bin\java.exe"

:run
if not exist "%DODOSP_JAVA%" goto noJava
"%DODOSP_JAVA%" %DODOSP_OPTS% -jar "%DODOSP_JAR%" %*
exit /b %ERRORLEVEL%

:noJar
>&2 echo dodosp: there is no dodosp.jar. Build it with "mvn package -DskipTests", or put it in "%~dp0".
exit /b 2

:noJava
>&2 echo dodosp: cannot find java.exe. Install Java 17 or later, or set JAVA_HOME.
exit /b 2
