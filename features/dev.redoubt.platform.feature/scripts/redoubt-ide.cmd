@echo off
rem Starts the Redoubt workbench with Java 17 or later. "-data FOLDER" chooses another workspace.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

rem Status 23 asks for a restart, as after installing software.
:start
for %%f in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%f"
"%java%" %REDOUBT_JAVA_OPTIONS% -jar "%launcher%" %*
if %ERRORLEVEL% equ 23 goto start
exit /b %ERRORLEVEL%
