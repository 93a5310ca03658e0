@echo off
rem Runs dodosp.jar, from beside this script or from the build, which it makes if there is none.
rem Put this folder on your PATH.
rem JAVA_HOME chooses the Java, and DODOSP_OPTS holds options for it, such as -Xmx4g.
setlocal DisableDelayedExpansion

set "DODOSP_JAR=%~dp0dodosp.jar"
if not exist "%DODOSP_JAR%" set "DODOSP_JAR=%~dp0..\dodosp-cli\target\dodosp.jar"
if not exist "%DODOSP_JAR%" if exist "%~dp0..\dodosp-cli\pom.xml" call :build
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

:build
>&2 echo dodosp: building its jar with Maven, as this is the first run.
call mvn --batch-mode --quiet --file "%~dp0..\pom.xml" --projects dodosp-cli --also-make package -Dmaven.test.skip -Dmaven.javadoc.skip -Dmaven.source.skip <nul >&2
exit /b 0

:noJar
>&2 echo dodosp: there is no dodosp.jar. Build it with "mvn package -DskipTests", or put it in "%~dp0".
exit /b 2

:noJava
>&2 echo dodosp: cannot find java.exe. Install Java 17 or later, or set JAVA_HOME.
exit /b 2
