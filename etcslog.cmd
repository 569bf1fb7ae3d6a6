@echo off
rem Starts etcslog; docs\install.md has the settings. The script etcslog is the twin for Linux and macOS.
setlocal EnableExtensions DisableDelayedExpansion
call :home

for %%F in (java.exe) do set "JAVA=%%~$PATH:F"
if exist "%HERE%runtime" set "JAVA_HOME=%HERE%runtime"
if not defined JAVA_HOME goto java_chosen
rem JAVA_HOME is often set with quotes.
set "JAVA_HOME=%JAVA_HOME:"=%"
set "JAVA=%JAVA_HOME%\bin\java.exe"
:java_chosen
set "PROBLEM=Java 17 or later was not found; install it, or set JAVA_HOME"
if not exist "%JAVA%" goto fail

set "JAR=%HERE%lib\etcslog.jar"
if exist "%HERE%pom.xml" set "JAR=%HERE%cli\target\etcslog.jar"
if exist "%HERE%pom.xml" if not exist "%JAR%" call mvn -B -q -Dquick -Dmaven.test.skip -f "%HERE%pom.xml" -pl cli -am package 1>&2
if not exist "%JAR%" set "PROBLEM=etcslog.jar is missing; unpack the whole zip, or in a checkout build it with Maven"
if not exist "%JAR%" goto fail

rem The class archive holds for one Java and one jar. Making it is also the first thing that an old Java refuses.
for %%F in ("%JAVA%") do set "KEY=%%~zF"
for %%F in ("%JAR%") do set "ARCHIVE=%LOCALAPPDATA%\etcslog\%KEY%-%%~zF.jsa"
if exist "%ARCHIVE%" goto start
"%JAVA%" -cp "%JAR%" org.etcslog.cli.internal.ClassArchive "%ARCHIVE%" 1>&2
if errorlevel 1 goto fail

:start
set "OPEN="
if exist "%HERE%runtime" if "%~2"=="" call :by_mouse %1
set "COMPILER="
for %%C in (evaluate cases check) do if "%~1"=="%%C" set "COMPILER=-XX:TieredStopAtLevel=1"
"%JAVA%" "@%HERE%etcslog.options" %COMPILER% "-XX:SharedArchiveFile=%ARCHIVE%" %ETCSLOG_OPTS% -jar "%JAR%" %OPEN% %*
if defined OPEN if errorlevel 1 pause
exit /b %ERRORLEVEL%

:fail
echo error: %PROBLEM% 1>&2
exit /b 2

rem A dropped folder comes with its whole path. A double click gives nothing, and starts cmd with /c.
:by_mouse
if "%~1"=="%~f1" if exist "%~1\*" if not "%~1"=="" set "OPEN=open"
if not "%~1"=="" exit /b
setlocal EnableDelayedExpansion
set "STARTED=!CMDCMDLINE!"
if "!STARTED:/c=!"=="!STARTED!" exit /b
endlocal & set "OPEN=open"
exit /b

rem Outside a subroutine, the script's folder comes out wrong when it is found on the PATH by a quoted name.
:home
set "HERE=%~dp0"
