@echo off
rem Runs Redoubt from its sources. It builds on first use and whenever they have changed, writing to standard error.
setlocal
set "root=%~dp0"
set "built=%root%.redoubt"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
if not exist "%built%" mkdir "%built%"

"%java%" "%root%releng\Fingerprint.java" "%root%." >"%built%\current.sources" || exit /b 2

fc /b "%built%\current.sources" "%built%\redoubt.sources" >nul 2>nul && goto run
echo redoubt: building; the first time takes a few minutes 1>&2
pushd "%root%"
call mvnw.cmd -B clean package -Dtypechecks.skip -Dmaven.test.skip -am -pl releng/dev.redoubt.commandline >"%built%\build.log" 2>&1 || (popd & echo redoubt: the build failed; see %built%\build.log 1>&2 & exit /b 3)
move /y releng\dev.redoubt.commandline\target\redoubt.jar "%built%\redoubt.jar" >nul
if exist "%built%\redoubt.jsa" del /f "%built%\redoubt.jsa"
"%java%" "-XX:ArchiveClassesAtExit=%built%\redoubt.jsa" -XX:+UseSerialGC -cp "%built%\redoubt.jar" dev.redoubt.cli.Warmup examples\brake-by-wire.rdt >nul 2>nul
popd
copy /y "%built%\current.sources" "%built%\redoubt.sources" >nul

:run
"%java%" "-XX:SharedArchiveFile=%built%\redoubt.jsa" -Xshare:auto -Xlog:disable -XX:+UseSerialGC %REDOUBT_JAVA_OPTIONS% -cp "%built%\redoubt.jar" dev.redoubt.cli.Main %*
exit /b %ERRORLEVEL%
