@echo off
rem Runs sortproof.jar: the one beside this file or in ..\lib, or else, in a checkout, the one in
rem target, which is built when it is missing or stale.
rem Exit code 1 means "rejected", so whatever goes wrong here must end in 4.
setlocal DisableDelayedExpansion
set "SORTPROOF_ROOT=%~dp0"
set "SORTPROOF_JAVA=java.exe"
if defined JAVA_HOME set "SORTPROOF_JAVA=%JAVA_HOME%\bin\java.exe"

set "SORTPROOF_JAR=%~dp0sortproof.jar"
if exist "%SORTPROOF_JAR%" goto run
set "SORTPROOF_JAR=%~dp0..\lib\sortproof.jar"
if not exist "%~dp0pom.xml" goto run
set "SORTPROOF_JAR=%~dp0target\sortproof.jar"
if not exist "%SORTPROOF_JAR%" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:SORTPROOF_ROOT; $built = (Get-Item target\sortproof.jar).LastWriteTimeUtc; if (@(Get-Item pom.xml) + @(Get-ChildItem grammar, src\main -Recurse) | Where-Object { $_.LastWriteTimeUtc -gt $built }) { exit 7 }" <nul >nul 2>&1
if not "%ERRORLEVEL%"=="7" goto run

:build
where mvn >nul 2>&1
if errorlevel 1 goto noMaven
>&2 echo sortproof: building target\sortproof.jar
rem Each build has a folder of its own, so two launchers may start at once.
:pick
set "SORTPROOF_WORK=target\build.%RANDOM%%RANDOM%"
if exist "%SORTPROOF_ROOT%%SORTPROOF_WORK%" goto pick
mkdir "%SORTPROOF_ROOT%%SORTPROOF_WORK%" 2>nul
if errorlevel 1 if exist "%SORTPROOF_ROOT%%SORTPROOF_WORK%" goto pick
pushd "%SORTPROOF_ROOT%"
call mvn -B -q -Dquick -Dmaven.test.skip "-Dbuild.folder=%SORTPROOF_WORK%" package <nul >&2
if not errorlevel 1 move /y "%SORTPROOF_WORK%\sortproof.jar" target\sortproof.jar >nul
set "SORTPROOF_BUILT=%ERRORLEVEL%"
rmdir /s /q "%SORTPROOF_WORK%" 2>nul
popd
if not "%SORTPROOF_BUILT%"=="0" goto buildFailed

:run
rem Java refuses a second collector, so ours is left out if the user names one, or a file of options.
set "SORTPROOF_OURS=-XX:MaxRAMPercentage=70"
set | findstr /r /i /c:"^[A-Z_]*JAVA_[A-Z_]*OPT[A-Z]*=" | findstr /r /c:"-XX:.Use[A-Za-z0-9][A-Za-z0-9]*GC" /c:"@" /c:"OptionsFile=" /c:"-XX:Flags=" >nul
if errorlevel 1 set "SORTPROOF_OURS=%SORTPROOF_OURS% -XX:+UseParallelGC -XX:NewRatio=11"
rem The later of two options wins, and Java reads these variables before its command line.
if defined JAVA_TOOL_OPTIONS goto beforeToolOptions
if not defined JDK_JAVA_OPTIONS goto try
set JDK_JAVA_OPTIONS=%SORTPROOF_OURS% %JDK_JAVA_OPTIONS%
set "SORTPROOF_OURS="
goto try

:beforeToolOptions
set JAVA_TOOL_OPTIONS=%SORTPROOF_OURS% %JAVA_TOOL_OPTIONS%
set "SORTPROOF_OURS="

:try
rem Standard output may carry a log, so the JVM may not write there. Nor may it exit 3, which
rem means "incomplete", when memory runs out.
set "SORTPROOF_LAST=-Xlog:all=off:stdout -XX:+DisplayVMOutputToStderr -XX:-ExitOnOutOfMemoryError"
if defined _JAVA_OPTIONS set _JAVA_OPTIONS=%_JAVA_OPTIONS% %SORTPROOF_LAST%
rem A trial must reach sortproof's own code, which exits 42, and must print nothing on the way.
:name
set "SORTPROOF_WORK=%TEMP%\sortproof-%RANDOM%%RANDOM%"
mkdir "%SORTPROOF_WORK%" 2>nul
if errorlevel 1 if exist "%SORTPROOF_WORK%" goto name
set "SORTPROOF_SAID=%SORTPROOF_WORK%\said"
"%SORTPROOF_JAVA%" %SORTPROOF_OURS% %JAVA_OPTS% %SORTPROOF_LAST% -Dsortproof.trial=true -jar "%SORTPROOF_JAR%" <nul >"%SORTPROOF_SAID%"
set "SORTPROOF_TRIAL=%ERRORLEVEL%"
for %%f in ("%SORTPROOF_SAID%") do if not "%%~zf"=="0" set "SORTPROOF_TRIAL=printed"
type "%SORTPROOF_SAID%" >&2
rmdir /s /q "%SORTPROOF_WORK%"
if not "%SORTPROOF_TRIAL%"=="42" goto noJava
"%SORTPROOF_JAVA%" %SORTPROOF_OURS% %JAVA_OPTS% %SORTPROOF_LAST% -jar "%SORTPROOF_JAR%" %*
exit /b %ERRORLEVEL%

:noMaven
>&2 echo sortproof: Maven is needed to build target\sortproof.jar
exit /b 4

:buildFailed
>&2 echo sortproof: the build failed
exit /b 4

:noJava
>&2 echo sortproof: Java could not start sortproof, or wrote to standard output. Java 17 or newer is needed; check also JAVA_HOME, JAVA_OPTS, JAVA_TOOL_OPTIONS, JDK_JAVA_OPTIONS and _JAVA_OPTIONS
exit /b 4
