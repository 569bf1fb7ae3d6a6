@echo off
rem Starts etcslog. In a checkout it first builds the jar, if that is missing or older than a source file.
rem ETCSLOG_OPTS holds further options for Java, such as -Xmx4g. The script etcslog explains the options.
setlocal EnableExtensions DisableDelayedExpansion

call :home
for %%F in (java.exe) do set "JAVA=%%~$PATH:F"
if not defined JAVA_HOME goto java_chosen
rem JAVA_HOME is often set with quotes.
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
:java_chosen
if not exist "%JAVA%" goto no_java

set "JAR=%ETCSLOG_HOME%lib\etcslog.jar"
if not exist "%ETCSLOG_HOME%pom.xml" goto built
set "JAR=%ETCSLOG_HOME%cli\target\etcslog.jar"
if not exist "%ETCSLOG_HOME%target" mkdir "%ETCSLOG_HOME%target" 2>nul
set "LOCK=%ETCSLOG_HOME%target\launcher.lock"
if not exist "%ETCSLOG_HOME%target" goto locked

rem One launch builds while the others wait: a file that is open for writing cannot be opened so again.
set TRIES=0
:lock
set BUILD=locked
8>&2 2>nul (call :build_if_stale 9>"%LOCK%")
if "%BUILD%"=="done" goto built
if "%BUILD%"=="old_java" goto old_java
if "%BUILD%"=="no_maven" goto no_maven
if "%BUILD%"=="failed" goto failed
set /a TRIES+=1
if %TRIES% geq 600 goto locked
powershell -NoProfile -NonInteractive -Command "Start-Sleep 1" <nul
goto lock

:built
if not exist "%JAR%" goto no_jar
set "OPTIONS=-XX:MaxRAMPercentage=60 -XX:MaxNewSize=128m -XX:-UsePerfData -Xlog:disable -Xshare:auto"
set "OPTIONS=%OPTIONS% -XX:Tier4InvocationThreshold=20000 -XX:Tier4MinInvocationThreshold=2400"
set "OPTIONS=%OPTIONS% -XX:Tier4CompileThreshold=60000 -XX:Tier4BackEdgeThreshold=160000 -XX:CICompilerCount=3"
set "OPTIONS=%OPTIONS% -XX:CompileCommand=quiet -XX:CompileCommand=dontinline,org.etcslog.decoder.layout.Interpreter::*"
set "OPTIONS=%OPTIONS% -Dsun.misc.unsafe.memory.access=allow"
if not "%~1"=="inspect" if not "%~1"=="decode" if not "%~1"=="archive" set "OPTIONS=%OPTIONS% -XX:TieredStopAtLevel=1"

rem Java refuses to start with two garbage collectors.
set "GC=-XX:+UseSerialGC"
for %%V in (ETCSLOG_OPTS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS) do if defined %%V (
  set %%V | findstr /r "Use.*GC" >nul && set "GC="
)
set "OPTIONS=%OPTIONS% %GC%"

rem The class archive holds for one Java and one jar, so their sizes and dates name it.
for %%F in ("%JAR%") do set "KEY=%%~zF-%%~tF"
for %%F in ("%JAVA%") do set "KEY=%KEY%-%%~zF-%%~tF"
set "KEY=%KEY::=%"
set "KEY=%KEY:/=%"
set "KEY=%KEY: =%"
set "CACHE=%LOCALAPPDATA%\etcslog"
if not defined LOCALAPPDATA set "CACHE=%TEMP%\etcslog"
set "ARCHIVE=%CACHE%\etcslog-%KEY%.jsa"
if exist "%ARCHIVE%" goto trained
call :is_java_17 || goto old_java
call :train
:trained
set SHARED=
for %%F in ("%ARCHIVE%") do if exist %%F if not "%%~zF"=="0" set SHARED="-XX:SharedArchiveFile=%%~F"

"%JAVA%" %OPTIONS% %SHARED% %ETCSLOG_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

rem Outside a subroutine, the script's folder comes out wrong when it is found on the PATH by a quoted name.
:home
set "ETCSLOG_HOME=%~dp0"
exit /b 0

rem An older Java refuses this option. Left to refuse the others, it would end with 1, which means a nok.
:is_java_17
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1 <nul
exit /b %ERRORLEVEL%

:build_if_stale
set BUILD=done
if not exist "%JAR%" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:ETCSLOG_HOME; $jar = (Get-Item cli/target/etcslog.jar).LastWriteTimeUtc; $sources = @(Get-Item pom.xml, */pom.xml) + @(Get-Item */src/main, rules/packs, rules/shared, rules/causes, rules/schema, samples/scenarios | Get-ChildItem -Recurse); if ($sources | Where-Object { $_.LastWriteTimeUtc -gt $jar }) { exit 7 }" <nul
if not "%ERRORLEVEL%"=="7" exit /b 0
:build
set BUILD=old_java
call :is_java_17 || exit /b 0
set BUILD=no_maven
where mvn >nul || exit /b 0
echo Building etcslog...>&8
set BUILD=failed
pushd "%ETCSLOG_HOME%"
del /q "%JAR%"
call mvn -B -q -Dquick -Dmaven.test.skip -pl cli -am package >&8 2>&8 <nul && set "BUILD=done"
if not "%BUILD%"=="done" del /q "%JAR%"
popd
exit /b 0

:train
if not exist "%CACHE%" mkdir "%CACHE%" 2>nul
if not exist "%CACHE%" exit /b 0
echo Preparing a quick start, once...>&2
del /f /q "%CACHE%\etcslog-*.jsa" 2>nul
set "WORK=%CACHE%\work-%RANDOM%%RANDOM%"
"%JAVA%" %OPTIONS% -XX:TieredStopAtLevel=1 "-XX:DumpLoadedClassList=%WORK%.classes" --add-opens=java.base/java.nio=ALL-UNNAMED -cp "%JAR%" org.etcslog.cli.internal.Rehearsal >nul 2>&1 <nul
"%JAVA%" -Xshare:dump "-XX:SharedClassListFile=%WORK%.classes" "-XX:SharedArchiveFile=%WORK%" -cp "%JAR%" >nul 2>&1 <nul || del /f /q "%WORK%" 2>nul
if not exist "%WORK%" type nul >"%WORK%"
move /y "%WORK%" "%ARCHIVE%" >nul 2>&1
del /f /q "%WORK%" "%WORK%.classes" 2>nul
exit /b 0

:no_java
echo error: Java was not found; install Java 17 or later, or set JAVA_HOME>&2
exit /b 2
:old_java
echo error: "%JAVA%" is older than Java 17; install a newer one, or set JAVA_HOME>&2
exit /b 2
:no_maven
echo error: Maven was not found; install it to build etcslog>&2
exit /b 2
:failed
echo error: the build failed; see above>&2
exit /b 2
:locked
echo error: "%LOCK%" cannot be written; wait for the other build, or make the folder writable>&2
exit /b 2
:no_jar
echo error: "%JAR%" is missing; unpack the whole distribution>&2
exit /b 2
